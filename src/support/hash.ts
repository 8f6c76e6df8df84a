export function hash(text: string): string {
  // Not imported: loading crypto would slow the commands that never hash.
  return process.getBuiltinModule('node:crypto').createHash('sha256').update(text).digest('hex').slice(0, 32);
}
