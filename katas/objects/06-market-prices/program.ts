const prices: { [fruit: string]: number } = { fig: 3, plum: 2 };
const known = 'fig'; // @vary 'plum'
const count = 4; // @vary 5 | 7
const odd = 'toString'; // @vary 'valueOf' | 'constructor'

console.log(prices[known] * count, prices['kiwi'] * count);
console.log(odd in prices, Object.hasOwn(prices, odd));
console.log(typeof (prices[odd] ?? 0));
