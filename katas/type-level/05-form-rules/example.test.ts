import { expect, test } from 'vitest';
import { type Rules, validate } from './solution.js';

interface SignUp {
  email: string;
  age: number;
}

test('reports the fields that break their rules', () => {
  const rules: Rules<SignUp> = {
    email: (email) => (email.includes('@') ? undefined : 'Needs an @'),
    age: (age) => (age >= 16 ? undefined : 'Too young'),
  };
  const form: SignUp = { email: 'nowhere', age: 30 };
  expect(validate(form, rules)).toStrictEqual({ email: 'Needs an @' });
});
