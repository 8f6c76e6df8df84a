const floors = 2; // @vary 3 | 4
const first: (() => number)[] = [];
const second: (() => number)[] = [];

let floor = 1;
while (floor <= floors) {
  first.push(() => floor);
  floor++;
}
for (let level = 1; level <= floors; level++) {
  second.push(() => level);
}

console.log(first.map((press) => press()).join(' '));
console.log(second.map((press) => press()).join(' '));
