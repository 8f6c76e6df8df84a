const bags = [8, 31, 12]; // @vary [40, 5, 6] | [7, 9, 25, 3] | [15, 22, 30, 4]
const seen: number[] = [];
const record: (kg: number) => void = (kg) => seen.push(kg);

bags.forEach((kg) => {
  if (kg > 20) return false;
  record(kg);
});

console.log(seen.join(' '));
console.log(record(1));
