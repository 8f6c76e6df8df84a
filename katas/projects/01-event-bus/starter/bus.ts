export class EventBus<Events> {
  on(name: string, listener: (data: unknown) => void): () => void {
    throw new Error('Not written yet');
  }

  once(name: string, listener: (data: unknown) => void): () => void {
    throw new Error('Not written yet');
  }

  count(name: string): number {
    throw new Error('Not written yet');
  }

  emit(name: string, data: unknown): void {
    throw new Error('Not written yet');
  }
}
