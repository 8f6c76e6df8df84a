export type Deck = string;

export interface Ticket {}

export interface CarTicket {}
