// `String(...)` satisfies the compiler without checking anything: a message of
// `null` is shown as the word "null".
export function reasonFor(thrown: unknown): string {
  if (typeof thrown === 'string') return thrown;
  if (
    typeof thrown === 'object' &&
    thrown !== null &&
    'message' in thrown
  ) {
    return String(thrown.message);
  }
  return 'Upload failed';
}
