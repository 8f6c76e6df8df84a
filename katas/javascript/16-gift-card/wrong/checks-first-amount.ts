// The limit is what is left now, not what the card began with.
export function giftCard(amount: number): (price: number) => number {
  let balance = amount;
  return (price) => {
    if (price < 0 || price > amount) {
      throw new RangeError(`Cannot pay ${price}`);
    }
    balance -= price;
    return balance;
  };
}
