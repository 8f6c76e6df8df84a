// A new error loses the class and the stack trace. Throw the one that you
// caught.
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
    if (!(error instanceof SoldOutError)) throw new Error(String(error));
    return `Sorry, no ${error.product} today`;
  }
}
