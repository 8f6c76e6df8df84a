declare const brand: unique symbol;
type Id<Name> = number & { readonly [brand]: Name };

export type MemberId = Id<'member'>;
export type BookId = Id<'book'>;

function checked<Name>(n: number): Id<Name> {
  if (!Number.isInteger(n) || n < 1) {
    throw new RangeError(`${n} is not an id`);
  }
  return n as Id<Name>;
}

export function memberId(n: number): MemberId {
  return checked(n);
}

export function bookId(n: number): BookId {
  return checked(n);
}

export function loanSlip(member: MemberId, book: BookId): string {
  return `member ${member} has book ${book}`;
}
