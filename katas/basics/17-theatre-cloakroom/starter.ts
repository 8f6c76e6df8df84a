export type Collection<T> = {
  ok: boolean;
  item?: T;
  problem?: string;
};

export class Cloakroom<T> {
  get size(): number {
    return 0;
  }

  deposit(item: T): number {
    throw new Error('Not written yet');
  }

  collect(ticket: unknown): Collection<T> {
    throw new Error('Not written yet');
  }
}
