import sheetsFor, { type Sides } from './paper.js';
import price from './price.js';

export function quote(pages: number, sides: Sides): string {
  return `${price(sheetsFor(pages, sides))} cents`;
}
