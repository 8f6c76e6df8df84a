import { currency } from './menu.js';
console.log('soup');
export const soup = `Soup, 4 ${currency}`;
