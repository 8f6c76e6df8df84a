export abstract class Shape {
  selected = false;
}

export class Circle extends Shape {
  constructor(readonly radius: number) {
    super();
  }
}

export class Ring extends Circle {
  thickness = 1;
}

export class Square extends Shape {
  side = 1;
}
