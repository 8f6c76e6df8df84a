export type MemberId = number;
export type BookId = number;

export function memberId(n: number): MemberId {
  return n;
}

export function bookId(n: number): BookId {
  return n;
}

export function loanSlip(member: MemberId, book: BookId): string {
  return `member ${member} has book ${book}`;
}
