export function reasonFor(thrown: unknown): string {
  return thrown.message;
}
