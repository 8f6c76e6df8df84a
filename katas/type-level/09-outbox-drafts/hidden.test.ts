import { expect, expectTypeOf, test } from 'vitest';
import type { Message } from './message.js';
import { type Draft, forward, send } from './solution.js';

const sentAt = new Date(1000);

test('sends each kind of draft, with or without its optional fields', () => {
  const place = { kind: 'place', latitude: 51, longitude: -1 } as const;
  expect(send(place, 7, sentAt)).toEqual({ ...place, id: 7, sentAt });
  expect(send({ kind: 'photo', url: 'a.png' }, 8, sentAt).kind).toBe('photo');
});

test("rejects a draft that lacks its own kind's fields", () => {
  // @ts-expect-error
  send({ kind: 'photo' }, 1, sentAt);
  // @ts-expect-error
  send({ kind: 'photo', body: 'Hello' }, 1, sentAt);
});

test('works for any union', () => {
  type Payment = { id: number; sentAt: Date; card: string } | { id: number; sentAt: Date; iban: string };
  const byCard: Draft<Payment> = { card: '4000' };
  const byBank: Draft<Payment> = { iban: 'GB00' };
  // @ts-expect-error
  const byNothing: Draft<Payment> = {};
});

test('forwards the content and nothing else', () => {
  const message: Message = { id: 3, sentAt, kind: 'photo', url: 'b.png', caption: 'Pier' };
  const draft = forward(message);
  expect(draft).toStrictEqual({ kind: 'photo', url: 'b.png', caption: 'Pier' });
  expect(message).toMatchObject({ id: 3, sentAt });
});

test('gives a draft that narrows by its kind', () => {
  const draft = forward({ id: 3, sentAt, kind: 'text', body: 'Hello' });
  if (draft.kind === 'text') expectTypeOf<keyof typeof draft>().toEqualTypeOf<'kind' | 'body'>();
});

test('forwards a place with its coordinates, even when they are 0', () => {
  const message: Message = { id: 0, sentAt, kind: 'place', latitude: 0, longitude: 0 };
  expect(forward(message)).toStrictEqual({ kind: 'place', latitude: 0, longitude: 0 });
});

test('keeps an optional field in the type of a draft', () => {
  const draft: Draft<Message> = { kind: 'photo', url: 'a.png', caption: 'Pier' };
  expect(send(draft, 9, sentAt)).toMatchObject({ caption: 'Pier' });
});
