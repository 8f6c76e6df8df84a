import { type Frame, isReadableRole, type Subject } from '../sandbox/protocol.js';
import { REWORDINGS } from './error-wording.js';
import { host } from './host.js';
import { roleOfModule } from './sources.js';

const framesByError = new WeakMap<object, Frame[]>();

/** Where an error arose, in code that the learner may see. */
export function framesOf(error: Error): Frame[] {
  const frames = framesByError.get(error) ?? [];
  if (frames.length > 0) return frames;
  // An assertion about a promise fails far from its test, and then takes over a stack that was made there.
  const written = String(error.stack).matchAll(/^ {4}at (.+):(\d+):(\d+)$/gm);
  return Array.from(written, ([, module = '', line, column]) => ({
    module,
    line: Number(line),
    column: Number(column),
  }));
}

let probe: NodeJS.CallSite[] | undefined;

/** The calls that are under way, innermost first. */
export function callSites(): NodeJS.CallSite[] {
  const sites: NodeJS.CallSite[] = [];
  probe = sites;
  try {
    void new Error();
  } finally {
    probe = undefined;
  }
  return sites;
}

const isReadable = (module: string): boolean => isReadableRole(roleOfModule(module));

/** The engine calls this as it makes any error, so even a caught one reads as in Node. */
function prepareStackTrace(error: Error, sites: NodeJS.CallSite[]): string {
  probe?.push(...sites);
  // The engine asks again at each rethrow, and about thrown values that are no errors; it drops those answers.
  if (probe || !(error instanceof Error) || framesByError.has(error)) return '';
  const frames = sites.map((site) => ({
    module: site.getFileName() ?? '',
    line: site.getLineNumber() ?? 0,
    column: site.getColumnNumber() ?? 0,
  }));
  if (error.name !== 'AssertionError') reword(error, frames[0], sites[0]?.getFunctionName());
  const visible = frames.filter(({ module }) => module && isReadable(module));
  framesByError.set(error, visible);
  return [
    Error.prototype.toString.call(error),
    ...visible.map(({ module, line, column }) => `    at ${module}:${line}:${column}`),
  ].join('\n');
}

function reword(error: Error, top: Frame | undefined, thrower: string | null | undefined): void {
  const message: unknown = Object.getOwnPropertyDescriptor(error, 'message')?.value;
  if (typeof message !== 'string') return;
  const subject = (): Subject | undefined => {
    const found: Subject | null = top?.module ? JSON.parse(host.subjectAt(top.module, top.line, top.column)) : null;
    if (!found) return undefined;
    // Of a hidden test, only the name of the missing member may show.
    return top && !isReadable(top.module)
      ? { ...found, text: /[\w$]+$/.exec(found.text)?.[0] ?? '(intermediate value)' }
      : found;
  };
  for (const [pattern, wording] of REWORDINGS) {
    const match = pattern.exec(message);
    if (!match) continue;
    if (host.isWrittenInCode(message, top?.module ?? '')) return;
    if (thrower === 'set' && message === 'invalid array length') error.message = 'offset is out of bounds';
    else error.message = typeof wording === 'string' ? message.replace(pattern, wording) : wording(match, subject);
    return;
  }
}

export function installErrors(): void {
  Error.stackTraceLimit = 30;
  Error.prepareStackTrace = prepareStackTrace;
  // The engine keeps both settings itself. A learner's own hook would be handed the tests' functions.
  Object.defineProperties(Error, {
    prepareStackTrace: { get: () => undefined, set: () => {} },
    stackTraceLimit: { get: () => 10, set: () => {} },
  });
}
