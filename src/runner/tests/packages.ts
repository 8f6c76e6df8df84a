import type { Packages } from '../../kata/kata.js';
import { scopeNote } from '../libraries.js';
import { DEFAULT_LIMITS, limitMessage } from '../limits.js';
import type { Sandbox } from '../sandbox/sandbox.js';
import { createSession } from '../sandbox/session.js';

const ENTRY = 'nothing.js';

/** Why the packages do not load in the sandbox, naming the one at fault; undefined when they do. */
export async function packagesProblem(sandbox: Sandbox, packages: Packages): Promise<string | undefined> {
  const run = createSession(sandbox, { [ENTRY]: { code: '', role: 'code' } }, DEFAULT_LIMITS, { packages });
  const { failure, limit } = (await run(ENTRY)).loading;
  if (limit) return `The packages cannot load in the sandbox. ${limitMessage(limit, DEFAULT_LIMITS)}`;
  return failure && `${failure.message} ${packages.specifiers.map(scopeNote).find(Boolean) ?? ''}`.trim();
}
