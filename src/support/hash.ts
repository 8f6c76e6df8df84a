export function hash(content: string | Uint8Array): string {
  // Not imported: loading crypto would slow the commands that never hash.
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(content).digest('hex').slice(0, 32);
}
