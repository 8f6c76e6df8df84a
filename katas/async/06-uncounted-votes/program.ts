const count = async (boxes: number) => boxes * 100;
const north = 2; // @vary 4 | 6
let total = 0;

[north, 3].forEach(async (boxes) => {
  console.log('count', boxes);
  const votes = await count(boxes);
  total += votes;
});
console.log('total', total);

await new Promise((resolve) => setTimeout(resolve, 100));
console.log('total', total);
