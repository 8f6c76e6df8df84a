import { type Kata, SOLUTION_FILE } from '../pack/kata.js';
import type { Compiler } from './compiler/compiler.js';
import { compileErrors, toDiagnostic } from './compiler/diagnostics.js';
import type { Compilation, Emitted } from './compiler/programs.js';
import { descendants, syntaxTree } from './compiler/syntax.js';
import { limitMessage, limitsOf } from './limits.js';
import { moduleOf, type Prepared, prepare, setupOf, testSources } from './prepared.js';
import { checkRules } from './rules/rules.js';
import type { Sandbox } from './sandbox/sandbox.js';
import { createSession, type ModuleRun } from './sandbox/session.js';
import { runResults, staticResults } from './tests/results.js';
import { findTypeFailures, type TypeFailures } from './tests/type-failures.js';
import { conclude, type Diagnostic, MAX_REPORTED, type Verdict, type Violation } from './verdict.js';

export interface Tools {
  compiler: Compiler;
  sandbox: Sandbox;
}

interface Analysis {
  prepared: Prepared;
  diagnostics: Diagnostic[];
  violations: Violation[];
  /** Why no test can be judged. */
  blocked?: string;
  /** One for each test file. */
  types?: TypeFailures[];
  emitted?: Emitted | undefined;
}

export async function judgeCode(kata: Kata, source: string, { compiler, sandbox }: Tools): Promise<Verdict> {
  const limits = limitsOf(kata);
  const stopped = (limit: 'size' | 'compile'): Verdict =>
    conclude(kata.id, { limit, message: limitMessage(limit, limits) });
  if (Buffer.byteLength(source) > limits.size) return stopped('size');

  // After the tests, not before: there a directive in the source cannot silence them.
  const attempt = { [SOLUTION_FILE]: source, ...(kata.concatenate && testSources(kata, `\n;\n${source}`)) };
  const analysis = await compiler.compile(setupOf(kata), attempt, limits, (compilation) => analyse(kata, compilation));
  if (!analysis) return stopped('compile');

  const { prepared, diagnostics, violations, blocked, types, emitted } = analysis;
  if (!emitted) {
    const tests = prepared.tests.flatMap((test, index) =>
      staticResults(test, types?.[index], blocked ? { message: blocked } : {}),
    );
    return conclude(kata.id, { diagnostics, violations, tests });
  }

  const module = moduleOf(SOLUTION_FILE);
  const runModule = createSession(
    sandbox,
    { ...prepared.modules, [module]: { code: emitted.code, role: 'code' } },
    limits,
  );
  const runs: ModuleRun[] = [];
  const tests = [];
  for (const [index, test] of prepared.tests.entries()) {
    const run = await runModule(test.module);
    runs.push(run);
    tests.push(...runResults(test, types?.[index], run, { limits, module, sourceMap: emitted.sourceMap }));
  }

  // Every test file loads the learner's module afresh; what that prints is shown once.
  const output = (runs[0]?.loading.output ?? '') + tests.map((test) => test.output ?? '').join('');
  const wasCut = runs.some(({ loading, outcomes }) => [loading, ...outcomes].some((outcome) => outcome?.outputCut));
  const limit =
    tests.find((test) => test.limit === 'time')?.limit ??
    tests.find((test) => test.limit)?.limit ??
    (wasCut ? 'output' : undefined);
  return conclude(kata.id, {
    diagnostics,
    violations,
    tests,
    output,
    ...(limit && { limit, message: limitMessage(limit, limits) }),
  });
}

async function analyse(kata: Kata, compilation: Compilation): Promise<Analysis> {
  const [{ errors, parses }, file, prepared] = await Promise.all([
    compileErrors(compilation, SOLUTION_FILE),
    syntaxTree(compilation, SOLUTION_FILE),
    prepare(kata, compilation),
  ]);
  const diagnostics = errors.slice(0, MAX_REPORTED).map(toDiagnostic);
  if (!parses) return { prepared, diagnostics, violations: [], blocked: 'Not judged: the file has a syntax error.' };

  const [rules, types, emitted] = await Promise.all([
    checkRules({ kata, file, nodes: descendants(file), checker: compilation.checker }, errors.length === 0),
    Promise.all(prepared.tests.map((test) => findTypeFailures(compilation, test))),
    kata.run ? compilation.emit(SOLUTION_FILE) : undefined,
  ]);
  const found = { prepared, diagnostics, violations: rules.violations };
  return rules.reachesOut
    ? { ...found, blocked: 'Not judged: the file reaches outside itself.' }
    : { ...found, types, emitted };
}
