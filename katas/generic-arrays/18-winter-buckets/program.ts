const readings = [5, -3, 2, -6]; // @vary [-1, 7, -5, 4] | [8, -2, 1, -7, 6] | [-9, 3, -1] | [6, 4, -5, 9, -2]

const buckets = new Array<number[] | undefined>(4);

function add(degrees: number): void {
  (buckets[degrees % 4] ??= []).push(degrees);
}

function has(degrees: number): boolean {
  return buckets[degrees % 4]?.includes(degrees) ?? false;
}

for (const degrees of readings) add(degrees);

console.log(readings.filter(has).length);
console.log(buckets.length);
console.log(buckets.flat().join(' '));
