// The report may have more properties than its type lists.
export interface Item {
  id: number;
  what: string;
  place: string;
  claimed: boolean;
}

export type Report = Omit<Item, 'id' | 'claimed'>;
export type Changes = Partial<Pick<Item, 'place' | 'claimed'>>;
export type Notice = Pick<Item, 'id' | 'what'>;

export function register(report: Report, id: number): Item {
  return { ...report, id, claimed: false };
}

export function amend(item: Item, changes: Changes): Item {
  return {
    id: item.id,
    what: item.what,
    place: changes.place ?? item.place,
    claimed: changes.claimed ?? item.claimed,
  };
}

export function noticeOf(item: Item): Notice {
  return { id: item.id, what: item.what };
}
