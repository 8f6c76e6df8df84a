type Loan = { title: string; daysLate: number };

export function lateTitles(loans: Loan[]): string[] {
  return [];
}

export function totalFine(loans: Loan[]): number {
  return 0;
}
