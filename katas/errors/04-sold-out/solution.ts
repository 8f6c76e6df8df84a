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
    if (!(error instanceof SoldOutError)) throw error;
    return `Sorry, no ${error.product} today`;
  }
}
