// The loop ends with `a`, so extra stops in `b` are never seen.
export function sameRoute(a: string[], b: string[]): boolean {
  for (let i = 0; i < a.length; i++) {
    if (a[i] !== b[i]) return false;
  }
  return true;
}
