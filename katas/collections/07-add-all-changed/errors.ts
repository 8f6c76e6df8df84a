export class UnsupportedOperationError extends Error {
  override readonly name = 'UnsupportedOperationError';
}
