import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { Judge } from '../../../judge/judge.js';
import type { Files } from '../../../kata/kata.js';
import type { PackSource } from '../../../kata/source.js';
import { readPackages } from '../../../pack/packages/packages.js';
import { packageNameOf } from '../../../pack/packages/resolve.js';
import { folderSource } from '../../../pack/source.js';
import { libraryNamed, scopeNote } from '../../../runner/libraries.js';
import { packagesProblem } from '../../../runner/tests/packages.js';
import { KataError } from '../../../support/errors.js';

/** What a project imports from outside itself. */
export interface Needs {
  /** Where its node_modules is. */
  installed: PackSource | undefined;
  /** By specifier, why the sandbox cannot offer it. */
  refused: Map<string, string>;
}

export const isPackage = (specifier: string): boolean =>
  !specifier.startsWith('.') && !libraryNamed(specifier) && !isBuiltin(specifier);

function foldersAbove(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersAbove(dirname(folder))];
}

/** `projects` are the folders in which, or above which, the packages may be installed. `given` may declare their types. */
export async function examineNeeds(
  specifiers: Set<string>,
  projects: string[],
  given: Files,
  judge: Judge,
): Promise<Needs> {
  const names = [...specifiers].filter((specifier) => isPackage(specifier) && !scopeNote(specifier)).map(packageNameOf);
  const countIn = (folder: string): number =>
    names.filter((name) => existsSync(join(folder, 'node_modules', name))).length;
  const [home] = projects
    .flatMap((project) => foldersAbove(resolve(project)))
    .filter(countIn)
    .sort((a, b) => countIn(b) - countIn(a));
  const installed = home === undefined ? undefined : folderSource(home);

  async function problemOf(specifier: string): Promise<string | undefined> {
    if (libraryNamed(specifier)) return undefined;
    if (specifier.startsWith('.')) return 'There is no such file.';
    if (scopeNote(specifier) || isBuiltin(specifier))
      return scopeNote(specifier) ?? 'The sandbox does not have this module.';
    if (!installed || !existsSync(join(installed.location, 'node_modules', packageNameOf(specifier)))) {
      return `It is not installed: run "npm install" in ${projects[0]}, and import again.`;
    }
    try {
      const packages = readPackages(installed, [specifier], { given });
      return await judge.use(({ sandbox }) => packagesProblem(sandbox, packages));
    } catch (error) {
      if (error instanceof KataError)
        return error.message.replace(/^the/, 'The').replace("the pack's folder", projects[0] ?? '');
      throw error;
    }
  }

  const refused = new Map<string, string>();
  for (const specifier of specifiers) {
    const problem = await problemOf(specifier);
    if (problem) refused.set(specifier, problem);
  }
  return { installed, refused };
}
