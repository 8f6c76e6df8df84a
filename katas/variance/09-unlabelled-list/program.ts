function pad<T>(
  open: unknown[],
  sealed: readonly unknown[],
  either: string[] | number[],
  named: T[],
): void {
  open.push('');
  sealed.push('');
  either.push(''); // @vary push('') -> join('') | push(0)
  named.push('');
  named.push(named[0]); // @vary named[0] -> open[0]
}

const totals: number[] = [12, 30];
pad(totals, totals, totals, totals);
