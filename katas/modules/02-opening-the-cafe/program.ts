console.log('open');
import './bar.js';
import { cups } from './stock.js';
const drink = 'coffee'; // @vary 'cocoa' | 'juice'
cups.push(drink);
console.log(cups.join(' '));
