const minutes = [25, 9, 110, 8, 30]; // @vary [45, 7, 120, 9, 15] | [6, 35, 100, 20, 8] | [50, 105, 7, 12, 9] | [8, 200, 40, 5, 31]

const sorted: number[] = minutes.toSorted();

console.log(sorted.join(' '));
console.log('median', sorted[2]);
