import { mainAmong } from '../../../kata/attempt.js';
import { withData } from '../../../kata/folder.js';
import { type Files, type KataFiles, NODE_GLOBALS_FILE, type TestFile } from '../../../kata/kata.js';
import { KataError } from '../../../support/errors.js';
import { slug } from '../../../support/text.js';
import type { Note } from '../collection.js';
import { type ProjectModule, reachedFrom, type Usable } from './modules.js';
import { NODE_GLOBALS } from './node-globals.js';
import { declaresTests, roleOf, type Tree } from './tree.js';

const MAX_DATA_BYTES = 5_000_000;

const EMPTY_SUITE =
  /(?<![\w.])describe(?=\(\s*(['"`])(?:(?!\1).)*\1,\s*(?:\(\)\s*=>|function\s*\(\))\s*\{(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*\})/g;

/** Starters leave suites for students to fill. Jest and Mocha pass over them, and Vitest fails them. */
const withEmptySuitesSkipped = (source: string): string => source.replace(EMPTY_SUITE, 'describe.skip');

/** Sources stay where they are. Tests, and the helpers that only the solution has, move to the top of the kata's folder. */
export function arrangeCode({ modules, imports }: Usable, notes: Note[]): KataFiles {
  const isHiddenHelper = ({ role, starter }: ProjectModule): boolean =>
    role !== 'test' && role !== 'source' && starter === undefined;
  const stemOf = (path: string): string =>
    slug(path.replace(/^(src\/)?(tests?|specs?|__tests__)\/|(\.(test|spec))?\.[cm]?[jt]s$/g, '').replaceAll('/', ' '));
  const nameOf = (path: string): string => {
    const twins = modules.filter((other) => other.role !== 'source' && stemOf(other.path) === stemOf(path));
    const index = twins.findIndex((other) => other.path === path);
    return stemOf(path) + (index > 0 ? `-${index + 1}` : '');
  };
  const helperPlaces = new Map(modules.filter(isHiddenHelper).map(({ path }) => [path, `hidden-${nameOf(path)}.ts`]));
  const moved = (path: string, source: string, place?: string): string =>
    imports.moved(path, source, (each) => (each === path && place) || (helperPlaces.get(each) ?? each));

  const [starter, solution, given, helpers]: [Files, Files, Files, Files] = [
    {},
    {},
    { [NODE_GLOBALS_FILE]: NODE_GLOBALS },
    {},
  ];
  const tests: TestFile[] = [];
  for (const module of modules) {
    const { path, role } = module;
    const addTest = (source: string, hidden: boolean): void => {
      const name = `${hidden ? 'hidden' : 'example'}.${nameOf(path)}.test.ts`;
      tests.push({
        name,
        hidden,
        source: (/\.[cm]?js$/.test(path) ? '// @ts-nocheck\n' : '') + moved(path, withEmptySuitesSkipped(source), name),
      });
    };
    if (role === 'test') {
      if (module.starter !== undefined && declaresTests(module.starter)) addTest(module.starter, false);
      if (module.starter !== module.solution) addTest(module.solution, true);
    } else if (isHiddenHelper(module)) helpers[helperPlaces.get(path) ?? path] = moved(path, module.solution);
    else if (role === 'source' && module.starter !== module.solution) {
      solution[path] = moved(path, module.solution);
      if (module.starter !== undefined) starter[path] = moved(path, module.starter);
    } else {
      given[path] = moved(path, module.solution);
      if (role === 'source')
        notes.push({
          exercise: path,
          note: 'The solution leaves it as it is, so it is given: a change to it is not judged.',
        });
    }
  }
  const leftOut = notes
    .filter(({ note }) => note.startsWith('Left out'))
    .map(({ exercise, note }) => `\n${exercise}: ${note}`)
    .join('');
  if (tests.length === 0)
    throw new KataError(`The project has no Vitest, Jest or Mocha test that kata can run.${leftOut}`);
  const [firstNew] = Object.keys(solution);
  if (!firstNew)
    throw new KataError(
      `The solution changes none of the starter's TypeScript files, so there is nothing to do.${leftOut}`,
    );
  if (Object.keys(starter).length === 0) starter[firstNew] = 'export {};\n';
  const main = mainAmong(starter);
  return {
    main: starter[main] ?? '',
    reference: solution[main],
    tests: tests.sort((a, b) => Number(a.hidden) - Number(b.hidden)),
    given,
    wrong: {},
    folders: { starter, solution, wrong: {} },
    ...(Object.keys(helpers).length > 0 && { helpers }),
  };
}

/** What only the solution has is hidden. */
export function arrangeData(starter: Tree, solution: Tree, notes: Note[]): Pick<KataFiles, 'data' | 'hiddenData'> {
  const [visible, hidden]: [Files, Files] = [{}, {}];
  for (const [path, content] of solution) {
    if (roleOf(path, content) !== 'data') continue;
    if (content.length > MAX_DATA_BYTES)
      notes.push({ exercise: path, note: `Left out: it is larger than ${MAX_DATA_BYTES / 1e6} MB.` });
    else
      (starter.get(path)?.equals(content) ? visible : hidden)[path.replace(/^data\//, '')] = content.toString('base64');
  }
  return withData(visible, hidden);
}

/** The paths of the modules that no test reaches. */
export function untested({ modules }: Usable): string[] {
  const reached = reachedFrom(
    modules.filter(({ role }) => role === 'test'),
    modules,
  );
  return modules.map(({ path }) => path).filter((path) => !reached.has(path));
}
