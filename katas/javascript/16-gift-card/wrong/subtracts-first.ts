// The price is taken before the check, and `throw` does not give it back.
export function giftCard(amount: number): (price: number) => number {
  let balance = amount;
  return (price) => {
    balance -= price;
    if (price < 0 || balance < 0) {
      throw new RangeError(`Cannot pay ${price}`);
    }
    return balance;
  };
}
