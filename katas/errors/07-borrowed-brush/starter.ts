export type Brush = { colour: string };

export function withColour<T>(brush: Brush, colour: string, draw: () => T): T {
  brush.colour = colour;
  const result = draw();
  brush.colour = 'black';
  return result;
}
