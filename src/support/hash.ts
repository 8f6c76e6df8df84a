export function hash(content: string | Uint8Array): string {
  // Not imported: loading crypto would slow the commands that never hash.
  return process.getBuiltinModule('node:crypto').hash('sha256', content).slice(0, 32);
}
