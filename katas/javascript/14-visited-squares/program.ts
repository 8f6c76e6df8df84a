const path = [1, 2, 1]; // @vary [1, 1, 1, 3] | [2, 1, 3, 2] | [1, 4, 1, 4, 5]
const squares = new Set<number[]>();
const visits = new Map<string, number>();

for (const x of path) {
  squares.add([x, 0]);
  const key = `${x},0`;
  visits.set(key, (visits.get(key) ?? 0) + 1);
}

console.log(squares.size, squares.has([1, 0]));
console.log(visits.size, visits.get('1,0'));
console.log(visits.get('0,1'));
