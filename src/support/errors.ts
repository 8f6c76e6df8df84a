/** Wrong usage or a broken environment. The message names the cause and the next step; the CLI exits with 2. */
export class KataError extends Error {
  override name = 'KataError';
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Tells the user of something that does not stop the work. */
export type Warn = (message: string) => void;
