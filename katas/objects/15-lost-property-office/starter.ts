export interface Item {
  id: number;
  what: string;
  place: string;
  claimed: boolean;
}

export type Report = Item;
export type Changes = Item;
export type Notice = Item;

export function register(report: Report, id: number): Item {
  return report;
}

export function amend(item: Item, changes: Changes): Item {
  return item;
}

export function noticeOf(item: Item): Notice {
  return item;
}
