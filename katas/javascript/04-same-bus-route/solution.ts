export function sameRoute(a: string[], b: string[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) { // @equivalent past the end, both sides are undefined
    if (a[i] !== b[i]) return false;
  }
  return true;
}
