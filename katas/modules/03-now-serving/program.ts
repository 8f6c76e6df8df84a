import shown, { advance, serving } from './desk.js';
import * as desk from './desk.js';
advance(1);
const { serving: noted } = desk;
const skipped = 3; // @vary 5 | 8
advance(skipped);

console.log(serving, desk.serving);
console.log(noted, shown);
