function addField(list: any[], field: string): void {
  list.push(field);
}

const prices: number[] = [4, 6]; // @vary [3, 5] | [7] | [2, 9]
const delivery = '5'; // @vary '2' | '3'
addField(prices, delivery);

console.log(prices.join(' + '));
console.log(prices.reduce((sum, price) => sum + price));
for (const price of prices) console.log(price.toFixed(2));
