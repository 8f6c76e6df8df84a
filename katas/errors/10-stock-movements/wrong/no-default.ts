// The compiler is satisfied, but unknown data now gives `undefined`.
export type Movement =
  | { kind: 'delivery'; amount: number }
  | { kind: 'sale'; amount: number }
  | { kind: 'count'; found: number };

export function unhandled(value: never): never {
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
  }
}
