type Message =
  | { id: number; kind: 'text'; body: string }
  | { id: number; kind: 'photo'; url: string };

type Draft = Omit<Message, 'id'>;

const greeting: Draft = { kind: 'text', body: 'Hello' }; // @vary { kind: 'text' }
const snapshot: Draft = { kind: 'photo' }; // @vary { kind: 'photo', url: 'a.png' }
const sticker: Draft = { kind: 'sticker' };

type Unsent = Omit<Message, 'ID'>;
type Receipt = Pick<Message, 'ID'>;
