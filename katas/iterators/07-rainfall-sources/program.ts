const unique = new Set([4, 9]);
const source: Iterable<number> = [4, 9, 4];
const days = 2; // @vary '2' | [2]

unique.map((mm) => mm / 10);
unique.values().map((mm) => mm / 10);
source.map((mm) => mm / 10);
const cm = Iterator.from(source).map((mm) => mm / 10);

console.log(cm.length);
console.log(cm.take(days).toArray().length);
