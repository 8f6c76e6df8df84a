class List<T> {
  #items: T[] = [];
  add(item: T): number { return this.#items.push(item); }
  at(index: number): T { return this.#items[index]; }
}

class SortedList<T> extends List<T> {
  #items: T[];
  constructor(items: T[]) {
    super();
    this.#items = items.toSorted();
  }
}

const encore = 'Waltz'; // @vary 'Tango' | 'Polka' | 'Reel' | 'Samba'
const playlist = new SortedList(['March', 'Jig']);

console.log(playlist.add(encore));
console.log(playlist.at(0));
console.log(playlist.at(1).length);
