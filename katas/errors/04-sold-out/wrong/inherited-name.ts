// A subclass inherits the name `Error` unless it sets its own.
export class SoldOutError extends Error {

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
