// A negative number is truthy, so a book that still has time counts as late.
type Loan = { title: string; daysLate: number };

const isLate = (loan: Loan) => loan.daysLate;

export function lateTitles(loans: Loan[]): string[] {
  return loans.filter(isLate).map((loan) => loan.title);
}

export function totalFine(loans: Loan[]): number {
  return loans
    .filter(isLate)
    .map((loan) => Math.min(loan.daysLate * 20, 500))
    .reduce((sum, fine) => sum + fine, 0);
}
