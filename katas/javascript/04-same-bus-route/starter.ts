export function sameRoute(a: string[], b: string[]): boolean {
  return a === b;
}
