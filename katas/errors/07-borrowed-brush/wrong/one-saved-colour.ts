// A nested call overwrites a variable that all calls share.
export type Brush = { colour: string };

let before = '';

export function withColour<T>(brush: Brush, colour: string, draw: () => T): T {
  before = brush.colour;
  brush.colour = colour;
  try {
    return draw();
  } finally {
    brush.colour = before;
  }
}
