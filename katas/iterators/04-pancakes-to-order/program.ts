function* pancakes(): Generator<number> {
  console.log('heat');
  for (let n = 1; n <= 3; n++) {
    console.log('cook', n);
    yield n;
  }
  console.log('wash');
}
const enough = 2; // @vary 1 | 3
const plate = pancakes();
console.log('ready');
for (const n of plate) {
  console.log('eat', n);
  if (n === enough) break;
}
