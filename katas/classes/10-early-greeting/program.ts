class Page {
  size = 10; // @vary 12 | 14
  constructor() {
    console.log(this.title(), this.size);
  }
  title() { return 'Page'; }
}
class Poster extends Page {
  override size = 40; // @vary 60
  name = 'Jazz'; // @vary 'Sale'
  override title() { return this.name; }
}

const poster = new Poster();
console.log(poster.title(), poster.size);
