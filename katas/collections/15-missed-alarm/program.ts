class Route {
  version = 0;
  constructor(private stops: string[]) {}
  remove(stop: string) {
    this.stops.splice(this.stops.indexOf(stop), 1);
    this.version++;
  }
  *[Symbol.iterator]() {
    const expected = this.version;
    let next = 0;
    while (next !== this.stops.length) {
      if (this.version !== expected) throw new RangeError('Changed');
      yield this.stops[next++];
    }
  }
}

const stops = ['pier', 'mill', 'zoo']; // @vary ['bank', 'park', 'dock'] | ['inn', 'farm', 'ford', 'quay'] | ['gate', 'hall', 'pool', 'well']
for (const closed of [stops.at(-2), stops[0]]) {
  const route = new Route([...stops]);
  for (const stop of route) {
    console.log(stop);
    if (stop === closed) route.remove(stop);
  }
  console.log('done');
}
