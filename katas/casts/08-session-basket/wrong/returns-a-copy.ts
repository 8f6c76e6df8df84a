// A copy is not the session's basket: whatever the caller adds to it is lost.
import type { Session } from './session.js';

function isBasket(value: unknown): value is Map<string, number> {
  if (!(value instanceof Map)) return false;
  for (const [code, quantity] of value) {
    if (typeof code !== 'string') return false;
    if (typeof quantity !== 'number') return false;
  }
  return true;
}

export function basketOf(session: Session): Map<string, number> {
  if (session.getAttribute('basket') === undefined) {
    session.setAttribute('basket', new Map<string, number>());
  }
  const basket = session.getAttribute('basket');
  if (!isBasket(basket)) throw new TypeError('Not a basket');
  return new Map(basket);
}
