export function reportOn(path: string): string[] {
  throw new Error('Not written yet');
}
