// A `private` field is an ordinary property, and `JSON.stringify` shows it.
export class Machine {
  private price: number;
  #credit = 0;

  constructor(price: number) {
    this.price = price;
  }

  get credit(): number {
    return this.#credit;
  }

  insert = (cents: number): void => {
    this.#credit += cents;
  };

  priceOf(count: number): number {
    return this.price * count;
  }

  buy(count: number): number | undefined {
    const change = this.#credit - this.priceOf(count);
    if (change < 0) return undefined;
    this.#credit = 0;
    return change;
  }
}

export class GroupMachine extends Machine {
  override priceOf(count: number): number {
    return super.priceOf(count - Math.floor(count / 5));
  }
}
