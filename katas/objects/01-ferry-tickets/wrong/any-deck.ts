// `string` accepts every text. The property should use the type `Deck`.
export type Deck = 'upper' | 'lower';

export interface Ticket {
  passenger: string;
  deck: string;
}

export interface CarTicket extends Ticket {
  plate: string;
  height?: number;
}
