// A car ticket needs a passenger and a deck too.
export type Deck = 'upper' | 'lower';

export interface Ticket {
  passenger: string;
  deck: Deck;
}

export interface CarTicket {
  plate: string;
  height?: number;
}
