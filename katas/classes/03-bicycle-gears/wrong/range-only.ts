// A range check lets in 2.5, and `NaN`, for which `<` and `>` are both false.
export class Gearbox {
  #gear = 1;

  constructor(readonly gears: number) {}

  get gear(): number {
    return this.#gear;
  }

  set gear(value: number) {
    if (value < 1 || value > this.gears) {
      throw new RangeError(`There is no gear ${value}`);
    }
    this.#gear = value;
  }

  get isTop(): boolean {
    return this.#gear === this.gears;
  }
}
