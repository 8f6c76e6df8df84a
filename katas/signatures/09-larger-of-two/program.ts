function larger<T>(a: T, b: T): T {
  return a > b ? a : b;
}

const later = larger(new Date(5000), new Date(900));
console.log(later.getTime());

const installed = [2, 10]; // @vary [2, 14] | [2, 31]
const offered = [2, 9];
console.log(larger(installed, offered).join('.'));

const sale = 45; // @vary 30 | 60 | 75
console.log(larger({ cents: 80 }, { cents: sale }).cents);
