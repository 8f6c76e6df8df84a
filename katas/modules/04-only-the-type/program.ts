import type { Dog, LIMIT } from './kennel.js';
import { Owner } from './kennel.js';

const guest: Dog = { name: 'Bo' };
const puppy = new Dog();
const places: typeof LIMIT = 4;
console.log(guest instanceof Dog); // @vary Dog -> Object
console.log(places < 10); // @vary 10 -> LIMIT
