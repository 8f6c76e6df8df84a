let cash = 50; // @vary 20 | 80 | 35

function count(): number {
  try { return cash; } finally { cash = 0; }
}
function withdraw(amount: number): string {
  try {
    if (amount > cash) throw new RangeError('Too much');
    return 'paid';
  } finally {
    return 'goodbye';
  }
}
console.log(count(), cash);
console.log(withdraw(0));
console.log(withdraw(10));
