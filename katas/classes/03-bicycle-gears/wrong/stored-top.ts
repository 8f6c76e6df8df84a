// A field is worked out once. `isTop` must follow the gear.
export class Gearbox {
  #gear = 1;

  constructor(readonly gears: number) {}

  get gear(): number {
    return this.#gear;
  }

  set gear(value: number) {
    if (!Number.isInteger(value) || value < 1 || value > this.gears) {
      throw new RangeError(`There is no gear ${value}`);
    }
    this.#gear = value;
  }

  readonly isTop: boolean = false;
}
