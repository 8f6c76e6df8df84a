const stops = [4, 7]; // @vary [3, 9, 5] | [8] | [2, 6, 1, 4]
const basement = 20; // @vary 30 | 40
stops[-1] = basement;

console.log(stops.length);
console.log(stops.at(-1), stops[-1]);
