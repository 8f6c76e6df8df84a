const basket = new Set([
  { name: 'tea', count: 1 },
  { name: 'jam', count: 2 },
]);
const extra = 3; // @vary 4 | 5 | 7 | 8

const receipt = Array.from(basket);
receipt[0].count += extra;
receipt[1] = { name: 'honey', count: extra };
receipt.push({ name: 'bag', count: 1 });

for (const line of basket) console.log(line.name, line.count);
