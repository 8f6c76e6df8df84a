const intro = [3, 1, 4]; // @vary [2, 7] | [1, 6, 1, 8]
const frames = 4; // @vary 3 | 8

function count(sound: unknown): number {
  if (!Array.isArray(sound)) return 1;
  return sound.reduce((sum, part) => sum + count(part), 0);
}

const left = new Int16Array(frames);
const right = new Uint16Array(frames);
const parts = [intro, left, right];

console.log(count(parts));
console.log(parts.flat().length);

let inViews = 0;
let inInt16 = 0;
for (const part of parts) {
  if (ArrayBuffer.isView(part)) inViews += part.length;
  if (part instanceof Int16Array) inInt16 += part.length;
}
console.log(inViews, inInt16);
