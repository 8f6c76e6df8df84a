export type Movement =
  | { kind: 'delivery'; amount: number }
  | { kind: 'sale'; amount: number }
  | { kind: 'count'; found: number };

export function unhandled(value: unknown): void {}

export function apply(stock: number, movement: Movement): number {
  switch (movement.kind) {
    case 'delivery':
      return stock + movement.amount;
    case 'sale':
      return stock - movement.amount;
    default:
      return stock;
  }
}
