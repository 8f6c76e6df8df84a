// `instanceof Map` says nothing about the keys and values. The compiler does
// not check the rest of the guard's claim.
import type { Session } from './session.js';

function isBasket(value: unknown): value is Map<string, number> {
  return value instanceof Map;
}

export function basketOf(session: Session): Map<string, number> {
  if (session.getAttribute('basket') === undefined) {
    session.setAttribute('basket', new Map<string, number>());
  }
  const basket = session.getAttribute('basket');
  if (!isBasket(basket)) throw new TypeError('Not a basket');
  return basket;
}
