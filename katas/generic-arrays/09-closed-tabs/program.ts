class Stack<T> {
  readonly #slots = new Array<T>(8);
  size = 0;
  push(item: T) {
    this.#slots[this.size++] = item;
  }
  pop = () => this.#slots[--this.size];
  has = (item: T) => this.#slots.includes(item);
}

const names = ['mail', 'news', 'maps', 'shop']; // @vary ['bank', 'wiki', 'chat', 'mail', 'docs'] | ['docs', 'shop', 'bank', 'news']
const closed = 3; // @vary 2 | 4

const tabs = new Stack<string>();
for (const name of names) tabs.push(name);
for (let i = 0; i < closed; i++) tabs.pop();
tabs.push('home');

console.log(tabs.size);
console.log(names.filter(tabs.has).join(' '));
