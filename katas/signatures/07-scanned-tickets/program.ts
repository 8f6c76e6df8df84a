function missing<T>(wanted: readonly T[], found: readonly T[]): T[] {
  return wanted.filter((item) => !found.includes(item));
}

const sold: number[] = [11, 12, 13, 14];
const admitted = [11, '12', 14]; // @vary ['11', 12, 13] | [12, '13', '14'] | [11, 13, '14'] | ['11', '12', 14]

console.log(missing(sold, admitted).join(' '));
