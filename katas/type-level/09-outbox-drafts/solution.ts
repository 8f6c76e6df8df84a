import type { Message } from './message.js';

export type Draft<T> = T extends unknown
  ? Omit<T, 'id' | 'sentAt'>
  : never; // @equivalent every type extends unknown, so this branch is never taken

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
