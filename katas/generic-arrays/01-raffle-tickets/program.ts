const count = 3; // @vary 2 | 4 | 5 | 6

let printed = 0;
const tickets = new Array<string>(count).map((_, index) => {
  printed++;
  return `ticket ${index + 1}`;
});

console.log(tickets.length);
console.log(printed);
console.log(tickets[0]);
