export class SoldOutError extends Error {}

export function checkout(order: () => string): string {
  try {
    return order();
  } catch {
    return 'Sorry, sold out';
  }
}
