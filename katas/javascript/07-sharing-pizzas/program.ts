const pizzas = 7; // @vary 5 | 9 | 11
const friends = 2; // @vary 4
const nobody = 0;

console.log(pizzas / friends);
console.log(Math.floor(pizzas / friends), pizzas % friends);
console.log(pizzas / nobody, 0 / nobody);
console.log(0.1 + 0.2 === 0.3, 10 + 20 === 30);
