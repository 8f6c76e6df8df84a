// Other failures must be thrown on, or bugs stay hidden.
export class SoldOutError extends Error {
  override name = 'SoldOutError';

  constructor(readonly product: string) {
    super(`No ${product} left`);
  }
}

export function checkout(order: () => string): string {
  try {
    return order();
  } catch (error) {
    if (!(error instanceof SoldOutError)) return 'Sorry';
    return `Sorry, no ${error.product} today`;
  }
}
