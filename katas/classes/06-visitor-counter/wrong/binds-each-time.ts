// Each `bind` makes a new function, so `delete` is given one that was never
// added.
export interface Sensor {
  listeners: Set<(people: number) => void>;
}

export class Counter {
  total = 0;

  constructor(private sensor: Sensor) {}

  #count = (people: number): void => {
    this.total += people;
  };

  start(): void {
    this.sensor.listeners.add(this.#count.bind(this));
  }

  stop(): void {
    this.sensor.listeners.delete(this.#count.bind(this));
  }
}
