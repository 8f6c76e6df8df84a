// `n | 0` keeps only 32 bits, so a large whole number is refused. Use
// `Number.isInteger`.
declare const brand: unique symbol;
type Id<Name> = number & { readonly [brand]: Name };

export type MemberId = Id<'member'>;
export type BookId = Id<'book'>;

function checked<Name>(n: number): Id<Name> {
  if ((n | 0) !== n || n < 1) {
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
