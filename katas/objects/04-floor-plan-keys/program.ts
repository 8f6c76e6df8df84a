interface Size {
  width: number;
  depth: number;
}
const hall = { width: 4, depth: 6, floor: 2 }; // @vary { depth: 3, doors: 2, width: 5 } | { age: 40, width: 2, depth: 2 }
const size: Size = hall;
console.log(Object.keys(size).join(' '));

const rooms = { lobby: 0, 21: 2, 3: 1 }; // @vary { 12: 1, attic: 3, 4: 2 } | { spa: 0, 100: 2, 9: 1 }
console.log(Object.keys(rooms).join(' '));
console.log(typeof Object.keys(rooms)[0]);
