// The limit of 500 is for one book, not for the sum.
type Loan = { title: string; daysLate: number };

const isLate = (loan: Loan) => loan.daysLate > 0;

export function lateTitles(loans: Loan[]): string[] {
  return loans.filter(isLate).map((loan) => loan.title);
}

export function totalFine(loans: Loan[]): number {
  return loans
    .filter(isLate)
    .map((loan) => Math.min(loan.daysLate * 20, 500))
    .reduce((sum, fine) => Math.min(sum + fine, 500), 0);
}
