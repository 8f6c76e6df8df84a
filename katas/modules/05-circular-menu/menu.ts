import { soup } from './soup.js';
export const currency = 'EUR';
export const lines = [soup];
console.log('menu');
