// When `draw` throws, the line that restores the colour is skipped.
export type Brush = { colour: string };

export function withColour<T>(brush: Brush, colour: string, draw: () => T): T {
  const before = brush.colour;
  brush.colour = colour;
  const result = draw();
  brush.colour = before;
  return result;
}
