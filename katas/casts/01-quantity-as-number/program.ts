const typed = '2'; // @vary '3' | '4' | '7'
const inBasket = 1; // @vary 5 | 6

const form: Record<string, unknown> = { quantity: typed };
const quantity = form.quantity as number;

console.log(quantity * 10);
console.log(quantity + inBasket);
console.log(typeof quantity);
