export interface Point {
  x: number;
  y: number;
}

export const square = (value: number): number => value * value;

export default function (a: Point, b: Point): number {
  return Math.sqrt(square(a.x - b.x) + square(a.y - b.y));
}
