class Parcel {
  constructor(readonly kilos: number) {}
}
class Crate extends Parcel { nails = 12; }
class Shelf<T extends Parcel> {
  readonly items: T[] = [];
  put(item: T) { this.items.push(item); }
  load() { return this.items.reduce((sum, it) => sum + it.kilos, 0); }
}

const kilos = 4; // @vary 3 | 7 | 15 | 22
const shelf = new Shelf<Crate>();
const untyped: any = shelf;
untyped.put(new Parcel(kilos));
untyped.put({ kilos: 10 });
console.log(shelf.items.length, shelf.load());
untyped.put('letter');
console.log(shelf.items.length, shelf.load());
