class Laps {
  constructor(private times: (number | null)[]) {}
  *[Symbol.iterator]() {
    yield* this.times;
  }
}

const times = [61, null, 59]; // @vary [null, 64, 62] | [58, 60, null] | [63, null, null, 57]
const laps = new Laps(times);

console.log(`${laps}`);
console.log(`${[...laps]}`);
console.log([...laps].map(String).join('/'));
