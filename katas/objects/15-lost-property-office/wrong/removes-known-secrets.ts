// Removing the properties that you know leaves those that you do not.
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
  return { id, what: report.what, place: report.place, claimed: false };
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
  const { place, claimed, ...notice } = item;
  return notice;
}
