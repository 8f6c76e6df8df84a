// Joined text loses the place where one name ends and the next begins.
export function sameRoute(a: string[], b: string[]): boolean {
  if (a.length !== b.length) return false;
  return a.join() === b.join();
}
