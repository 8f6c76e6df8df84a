/** Wrong usage or a broken environment. The message names the cause and the next step; the CLI exits with 2. */
export class KataError extends Error {
  override name = 'KataError';
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** The disk is full, read-only or someone else's. */
export function isUnwritable(error: unknown): boolean {
  return ['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'ENOSPC', 'EDQUOT'].includes(errorCode(error) ?? '');
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Tells the user of something that does not stop the work. */
export type Warn = (message: string) => void;
