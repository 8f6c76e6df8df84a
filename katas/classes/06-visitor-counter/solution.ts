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
    this.sensor.listeners.add(this.#count);
  }

  stop(): void {
    this.sensor.listeners.delete(this.#count);
  }
}
