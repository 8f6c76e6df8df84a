// A variable of the inner function is made again for every payment.
export function giftCard(amount: number): (price: number) => number {
  return (price) => {
    let balance = amount;
    if (price < 0 || price > balance) {
      throw new RangeError(`Cannot pay ${price}`);
    }
    balance -= price;
    return balance;
  };
}
