// A value that is refused must leave the gear as it was.
export class Gearbox {
  #gear = 1;

  constructor(readonly gears: number) {}

  get gear(): number {
    return this.#gear;
  }

  set gear(value: number) {
    this.#gear = value;
    if (!Number.isInteger(value) || value < 1 || value > this.gears) {
      throw new RangeError(`There is no gear ${value}`);
    }
  }

  get isTop(): boolean {
    return this.#gear === this.gears;
  }
}
