class Box<T> {
  static made = 0;
  readonly serial = ++Box.made;
  constructor(readonly content: T) {}
}

const labels = ['fragile', 'urgent']; // @vary ['glass'] | ['books', 'tools', 'toys'] | ['tea', 'rice', 'salt', 'oats']

const labelled = labels.map((label) => new Box<string>(label));
const weighed = new Box<number>(12);

console.log(weighed.serial);
console.log(weighed.constructor === labelled[0].constructor);
console.log(weighed.constructor.name);
