function toArray<T>(items: Iterable<T>, target: (T | null)[]) {
  let size = 0;
  for (const _ of items) size++;
  if (size > target.length) return [...items];
  let next = 0;
  for (const item of items) target[next++] = item;
  if (next < target.length) target[next] = null;
  return target;
}

const tickets = [17, 42]; // @vary [8] | [5, 61, 23] | [30, 9]
const room = 4; // @vary 5
function* draw() {
  yield* tickets;
}

for (const source of [tickets, draw()]) {
  const winners = toArray(source, new Array<number>(room).fill(0));
  console.log(winners.map(String).join(' '));
}
