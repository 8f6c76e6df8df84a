export interface Job {
  readonly name: string;
  readonly needs: readonly string[];
  readonly run: () => Promise<void>;
}

export type Outcome =
  | { status: 'done' }
  | { status: 'failed'; error: unknown }
  | { status: 'skipped' };

export class UnknownJob extends Error {
  override name = 'UnknownJob';

  constructor(readonly job: string) {
    super(`There is no job named ${job}`);
  }
}

export class CycleError extends Error {
  override name = 'CycleError';

  constructor(readonly names: readonly string[]) {
    super(`These jobs need each other: ${names.join(', ')}`);
  }
}
