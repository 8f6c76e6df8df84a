interface Sent {
  id: number;
  sentAt: Date;
}

export type Message =
  | (Sent & { kind: 'text'; body: string })
  | (Sent & { kind: 'photo'; url: string; caption?: string })
  | (Sent & { kind: 'place'; latitude: number; longitude: number });
