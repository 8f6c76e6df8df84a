let balance = 0;

export function giftCard(amount: number): (price: number) => number {
  balance = amount;
  return (price) => {
    balance -= price;
    return balance;
  };
}
