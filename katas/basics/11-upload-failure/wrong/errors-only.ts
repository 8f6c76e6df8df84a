// `instanceof Error` is false for a plain object, even one with a message.
export function reasonFor(thrown: unknown): string {
  if (typeof thrown === 'string') return thrown;
  return thrown instanceof Error ? thrown.message : 'Upload failed';
}
