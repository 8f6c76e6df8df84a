// `number | undefined` still has to be written. Only `?` lets it be left out.
export type Deck = 'upper' | 'lower';

export interface Ticket {
  passenger: string;
  deck: Deck;
}

export interface CarTicket extends Ticket {
  plate: string;
  height: number | undefined;
}
