function toArray<T>(items: Set<T>, target: T[]): T[] {
  if (target.length < items.size) return [...items];
  let next = 0;
  for (const item of items) target[next++] = item;
  if (next < target.length) target[next] = null as T;
  return target;
}

const up = new Set(['web', 'db', 'mail', 'dns']);
const empty = new Array<string>(0);
const sized = new Array<string>(up.size);

const down = ['db']; // @vary ['web', 'dns'] | ['mail'] | ['db', 'mail'] | ['web']
for (const name of down) up.delete(name);

console.log(toArray(up, empty).length, toArray(up, sized).length);
for (const name of toArray(up, sized)) console.log(name.toUpperCase());
