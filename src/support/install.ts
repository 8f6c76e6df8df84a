import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This file is two folders deep both as source and bundled (dist/chunks).
export const installRoot: string = fileURLToPath(new URL('../..', import.meta.url));

export const builtInPackPath: string = join(installRoot, 'katas');

export function assetPath(name: string): string {
  return join(installRoot, 'dist', 'assets', name);
}
