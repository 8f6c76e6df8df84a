export class ConcurrentModificationError extends Error {
  override readonly name = 'ConcurrentModificationError';
}
