export function showLength(seconds: number): string {
  return `${seconds / 60}:${seconds % 60}`;
}
