// The condition is there only to take the union apart. Testing for `Message`
// turns every other union into `never`.
import type { Message } from './message.js';

export type Draft<T> = T extends Message
  ? Omit<T, 'id' | 'sentAt'>
  : never;

export function send(
  draft: Draft<Message>,
  id: number,
  sentAt: Date,
): Message {
  return { ...draft, id, sentAt };
}

export function forward(message: Message): Draft<Message> {
  const { id, sentAt, ...draft } = message;
  return draft;
}
