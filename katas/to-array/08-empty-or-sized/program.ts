let arrays = 0;
let writes = 0;
function allocate(length: number): (string | null)[] {
  arrays++;
  writes += length;
  return new Array<string | null>(length).fill(null);
}
function toArray(items: string[], target: (string | null)[]) {
  if (target.length < items.length) target = allocate(items.length);
  for (const [index, item] of items.entries()) target[index] = item;
  writes += items.length;
  return target;
}

const size = 10; // @vary 5 | 20 | 50 | 100
const names = new Array<string>(size).fill('Ana');
for (const length of [0, size, size - 1]) {
  arrays = writes = 0;
  toArray(names, allocate(length));
  console.log(arrays, writes);
}
