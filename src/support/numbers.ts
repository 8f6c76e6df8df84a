export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

/** To two decimals, as grades are given. */
export function rounded(value: number): number {
  return Math.round((value + Number.EPSILON) * 100) / 100;
}
