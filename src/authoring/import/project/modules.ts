import type { Judge } from '../../../judge/judge.js';
import { decodeText } from '../../../support/text.js';
import type { Note } from '../collection.js';
import { type Imports, importsAmong } from './imports.js';
import { examineNeeds, isPackage, type Needs } from './needs.js';
import type { ProjectSettings } from './settings.js';
import { declaresTests, type Role, roleOf, type Tree } from './tree.js';

/** A file of code, as the starter and the solution have it. */
export interface ProjectModule {
  path: string;
  role: Role;
  starter: string | undefined;
  solution: string;
  /** The project's files that it imports, and what else. */
  targets: string[];
  outside: string[];
}

export interface Usable {
  modules: ProjectModule[];
  imports: Imports;
  installed: Needs['installed'];
  packages: string[];
}

/** The project's code, without what the sandbox cannot run. That is named in `notes`. `solution` includes the starter. */
export async function usableModules(
  trees: { starter: Tree; solution: Tree; folders: string[] },
  settings: ProjectSettings,
  notes: Note[],
  judge: Judge,
): Promise<Usable> {
  const candidates = [...trees.solution].flatMap(([path, content]) => {
    const role = roleOf(path, content);
    if (role === 'markup') notes.push({ exercise: path, note: 'Left out: the sandbox runs only .ts and .js files.' });
    const [starter, solution] = [trees.starter.get(path), decodeText(content)];
    // An imported JSON file becomes a module that has the same name in an import.
    if (role === 'data' && path.endsWith('.json')) {
      const module = `export default ${solution.trim()};\n`;
      return [{ path: `${path}.ts`, role, starter: starter && module, solution: module }];
    }
    return /test|source|given/.test(role) ? [{ path, role, starter: starter && decodeText(starter), solution }] : [];
  });
  const imports = importsAmong(Object.fromEntries(candidates.map(({ path, solution }) => [path, solution])), settings);
  const all = candidates.map((module): ProjectModule => {
    const found = module.role === 'data' ? [] : imports.of(module.path, `${module.starter ?? ''}\n${module.solution}`);
    return {
      ...module,
      targets: found.flatMap(({ target }) => target ?? []),
      outside: found.flatMap(({ specifier, target }) => (target ? [] : specifier)),
    };
  });
  const modules = all.filter(({ path, role }) => role !== 'data' || all.some(({ targets }) => targets.includes(path)));
  const { installed, refused } = await examineNeeds(
    new Set(modules.flatMap(({ outside }) => outside)),
    trees.folders,
    Object.fromEntries(modules.flatMap(({ path, solution }) => (path.endsWith('.d.ts') ? [[path, solution]] : []))),
    judge,
  );

  const reasons = new Map<string, string>();
  for (const { path, role, solution, outside } of modules) {
    const specifier = outside.find((each) => refused.has(each));
    if (specifier) reasons.set(path, `it imports "${specifier}". ${refused.get(specifier)}`);
    else if (role === 'test' && !declaresTests(solution))
      reasons.set(path, 'it has no tests. If students write them, name it with --tests.');
  }
  for (const [lost] of reasons) {
    const importers = modules.filter(({ path, targets }) => targets.includes(lost) && !reasons.has(path));
    for (const { path } of importers) reasons.set(path, `it imports ${lost}, which is left out.`);
  }
  for (const [path, reason] of reasons) notes.push({ exercise: path, note: `Left out: ${reason}` });
  const kept = modules.filter(({ path }) => !reasons.has(path));
  const packages = [...new Set(kept.flatMap(({ outside }) => outside.filter(isPackage)))].sort();
  return { modules: kept, imports, installed, packages };
}

/** The paths of these modules, and of all that they import. */
export function reachedFrom(roots: ProjectModule[], modules: ProjectModule[]): Set<string> {
  const reached = new Set(roots.map(({ path }) => path));
  for (const path of reached) {
    for (const target of modules.find((module) => module.path === path)?.targets ?? []) reached.add(target);
  }
  return reached;
}
