async function* levels(): AsyncGenerator<number> {
  console.log('on');
  try { yield* [2, 5, 9]; }
  finally { console.log(await Promise.resolve('off')); }
}
const danger = 4; // @vary 1 | 8
const gauge = levels();
console.log('start');
for await (const level of gauge) {
  console.log(level);
  if (level > danger) break;
}
console.log('end');
