export function giftCard(amount: number): (price: number) => number {
  let balance = amount;
  return (price) => {
    if (price < 0 || price > balance) {
      throw new RangeError(`Cannot pay ${price}`);
    }
    balance -= price;
    return balance;
  };
}
