import { cups } from './stock.js';
cups.push('tea');
console.log('bar');
