import type { Judge } from '../../judge/judge.js';
import { solutionOf } from '../../kata/attempt.js';
import type { Kata, Pack } from '../../kata/kata.js';
import { DEFAULT_SETTINGS } from '../../runner/compiler/settings.js';
import { descendants, syntaxTree } from '../../runner/compiler/syntax.js';
import { DEFAULT_LIMITS } from '../../runner/limits.js';
import { KataError } from '../../support/errors.js';
import { codeIn } from './examples.js';
import { featuresOf } from './syntax-features.js';

const SETUP = { settings: DEFAULT_SETTINGS, files: {} };
const LIMITS = { ...DEFAULT_LIMITS, compileTime: 120_000 };

/** For each kata, the syntax that its reference is the first to use, before any lesson, "Learn" or task has shown it. */
export async function findUnshownSyntax(pack: Pack, judge: Judge): Promise<Map<Kata, string[]>> {
  const steps = pack.katas.map((kata, index) => {
    const lesson = pack.katas[index - 1]?.track === kata.track ? undefined : pack.lessons[kata.track];
    const shown = [lesson, kata.task, kata.learn].flatMap((text) => (text ? snippetsIn(text) : []));
    return { kata, shown, used: Object.values(solutionOf(kata) ?? {}) };
  });
  const features = await featuresBySource([...new Set(steps.flatMap(({ shown, used }) => [...shown, ...used]))], judge);
  const known = new Set<string>();
  const unshown = new Map<Kata, string[]>();
  for (const { kata, shown, used } of steps) {
    for (const feature of shown.flatMap((source) => features.get(source) ?? [])) known.add(feature);
    const fresh = new Set(
      used.flatMap((source) => features.get(source) ?? []).filter((feature) => !known.has(feature)),
    );
    if (fresh.size > 0) unshown.set(kata, [...fresh]);
    for (const feature of fresh) known.add(feature);
  }
  return unshown;
}

/** Code in a sentence may be a statement or a type. A lone word only names something, and shows nothing. */
function snippetsIn(markdown: string): string[] {
  const { blocks, inline } = codeIn(markdown);
  const phrases = inline.filter((code) => !/^[\w$.]*$/.test(code) || /^(unknown|never)$/.test(code));
  return [...blocks, ...phrases.flatMap((code) => [`${code};`, `let value: ${code};`])];
}

/** What does not parse has none. */
async function featuresBySource(sources: string[], judge: Judge): Promise<Map<string, string[]>> {
  const files = Object.fromEntries(sources.map((source, index) => [`${index}.ts`, source]));
  const found = await judge.use(({ compiler }) =>
    compiler.compile(SETUP, files, LIMITS, (compilation) =>
      Promise.all(
        Object.entries(files).map(async ([name, source]): Promise<[string, string[]]> => {
          const errors = await compilation.program.getSyntacticDiagnostics(compilation.pathOf(name));
          return [
            source,
            errors.length > 0 ? [] : descendants(await syntaxTree(compilation, name)).flatMap(featuresOf),
          ];
        }),
      ),
    ),
  );
  if (!found) throw new KataError('The compiler could not read the lessons. Run "kata verify" without --order first.');
  return new Map(found);
}
