// The return type hides `id` and `sentAt`, but a spread still copies them.
import type { Message } from './message.js';

export type Draft<T> = T extends unknown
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
  return { ...message };
}
