// One good entry says nothing about the next: a Map does not make its entries
// share a type.
import type { Session } from './session.js';

function isBasket(value: unknown): value is Map<string, number> {
  if (!(value instanceof Map)) return false;
  for (const [code, quantity] of value) {
    if (typeof code !== 'string') return false;
    return typeof quantity === 'number';
  }
  return true;
}

export function basketOf(session: Session): Map<string, number> {
  if (session.getAttribute('basket') === undefined) {
    session.setAttribute('basket', new Map<string, number>());
  }
  const basket = session.getAttribute('basket');
  if (!isBasket(basket)) throw new TypeError('Not a basket');
  return basket;
}
