abstract class Collection<T> {
  abstract readonly size: number;
  abstract [Symbol.iterator](): Iterator<T>;
  contains(item: T): boolean { return [...this].includes(item); }
  add(item: T): boolean { throw new Error('Unsupported'); }
}

class Empty extends Collection<string> { size = 0; }
class Suits extends Collection<string> {
  size = 4; // @vary size -> readonly size
  *[Symbol.iterator]() { yield 'clubs'; }
}

const suits = new Suits();
const view: Collection<string> = suits;
suits.add('stars');
suits.contains(null); // @vary null -> 'stars'
suits.size = 5;
view.size = 5;
