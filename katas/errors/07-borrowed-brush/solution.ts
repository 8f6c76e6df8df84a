export type Brush = { colour: string };

export function withColour<T>(brush: Brush, colour: string, draw: () => T): T {
  const before = brush.colour;
  brush.colour = colour;
  try {
    return draw();
  } finally {
    brush.colour = before;
  }
}
