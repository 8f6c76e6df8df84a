const stay = 2; // @vary 3 | 5
const extra = 'Bo'; // @vary 'Kim' | 'Raj'
const old = { nights: stay, guests: ['Ana'] };
const next = { ...old };
const { nights } = next;

next.nights += 1;
next.guests.push(extra);

console.log(old.nights, next.nights, nights);
console.log(old.guests.join('+'));
console.log(old === next, old.guests === next.guests);
