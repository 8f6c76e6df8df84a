export class Gearbox {
  gear = 1;
  isTop = false;

  constructor(readonly gears: number) {}
}
