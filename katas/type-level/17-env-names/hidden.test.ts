import { expect, expectTypeOf, test } from 'vitest';
import { toEnv } from './solution.js';

interface Mail {
  maxRetries: number;
  secure: boolean;
  sender?: string;
}
const mail: Mail = { maxRetries: 0, secure: false, sender: '' };

test('turns every value into a string, even 0, false and an empty one', () => {
  expect(toEnv('Mail', mail)).toEqual({ MAIL_MAXRETRIES: '0', MAIL_SECURE: 'false', MAIL_SENDER: '' });
});

test('gives no key to a setting that is undefined', () => {
  const settings: Mail = { sender: undefined, maxRetries: 3, secure: true };
  expect(Object.keys(toEnv('mail', settings)).sort()).toEqual(['MAIL_MAXRETRIES', 'MAIL_SECURE']);
});

test('has exactly the computed names in its type', () => {
  const env = toEnv('smtp', mail);
  expectTypeOf<keyof typeof env>().toEqualTypeOf<'SMTP_MAXRETRIES' | 'SMTP_SECURE' | 'SMTP_SENDER'>();
});

test('types a required setting as a string', () => {
  expectTypeOf(toEnv('mail', mail).MAIL_SECURE).toEqualTypeOf<string>();
});

test('keeps an optional setting optional', () => {
  const env = toEnv('mail', mail);
  expectTypeOf(env.MAIL_SENDER).toEqualTypeOf<string | undefined>();
  const without: typeof env = { MAIL_MAXRETRIES: '1', MAIL_SECURE: 'true' };
});

test('turns null into a string too, and changes nothing in a key but its case', () => {
  expect(toEnv('app', { 'log-file': null })).toEqual({ 'APP_LOG-FILE': 'null' });
});

test('converts an array or quoted text as String does', () => {
  const env = toEnv('app', { ports: [80, 443], motto: 'say "hi"' });
  expect(env).toEqual({ APP_PORTS: '80,443', APP_MOTTO: 'say "hi"' });
});
