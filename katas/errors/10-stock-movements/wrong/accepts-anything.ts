// A parameter of type `unknown` accepts a forgotten case, so nobody is warned.
export type Movement =
  | { kind: 'delivery'; amount: number }
  | { kind: 'sale'; amount: number }
  | { kind: 'count'; found: number };

export function unhandled(value: unknown): never {
  throw new Error(`Unhandled: ${JSON.stringify(value)}`);
}

export function apply(stock: number, movement: Movement): number {
  switch (movement.kind) {
    case 'delivery':
      return stock + movement.amount;
    case 'sale':
      return stock - movement.amount;
    case 'count':
      return movement.found;
    default:
      return unhandled(movement);
  }
}
