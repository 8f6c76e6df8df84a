export class Machine {
  credit = 0;

  constructor(private price: number) {}

  insert(cents: number): void {}

  priceOf(count: number): number {
    return 0;
  }

  buy(count: number): number | undefined {
    return undefined;
  }
}

export class GroupMachine extends Machine {}
