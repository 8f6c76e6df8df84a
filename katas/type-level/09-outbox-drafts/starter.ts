import type { Message } from './message.js';

export type Draft<T> = Omit<T, 'id' | 'sentAt'>;

export function send(
  draft: Draft<Message>,
  id: number,
  sentAt: Date,
): Message {
  return { ...draft, id, sentAt };
}

export function forward(message: Message): Draft<Message> {
  return message;
}
