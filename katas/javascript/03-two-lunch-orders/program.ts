const dish = 'soup'; // @vary 'rice' | 'salad'
const first = [dish, 'tea'];
const second = [dish, 'tea'];
const copy = first;

console.log(first === second, first === copy);
console.log(first[1] === 't' + 'ea');

copy.push('cake');
console.log(first.length, second.length);

const table: unknown = '7'; // @vary '07' | '8'
console.log(table == 7, table === 7);
