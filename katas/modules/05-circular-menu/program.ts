import { lines } from './menu.js';
console.log('today');
console.log(lines.length);
