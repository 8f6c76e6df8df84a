import { basename, resolve } from 'node:path';
import { stringify } from 'yaml';
import { type Judge, withJudge } from '../../../judge/judge.js';
import { solutionOf } from '../../../kata/attempt.js';
import { inFolder } from '../../../kata/folder.js';
import { ALLOWABLE_RULES, IMPORTED_PROJECT, type Kata } from '../../../kata/kata.js';
import { MANIFEST_FILE } from '../../../kata/source.js';
import { readPackages } from '../../../pack/packages/packages.js';
import { parseFrontMatter } from '../../../pack/schema.js';
import { kataFiles, manifestYaml, numbered, packageFiles } from '../../../pack/write.js';
import { KataError } from '../../../support/errors.js';
import { writeTree } from '../../../support/files.js';
import { filterKeys } from '../../../support/lists.js';
import { portablePath } from '../../../support/paths.js';
import { decodeText, slug, titleFrom } from '../../../support/text.js';
import { idProblem } from '../../new.js';
import { type ImportReport, type Note, notesFile, refuseFullFolder } from '../collection.js';
import { tryOut } from '../trial.js';
import { arrangeCode, arrangeData, untested } from './arrange.js';
import { reachedFrom, type Usable, usableModules } from './modules.js';
import { type ProjectSettings, settingsOf } from './settings.js';
import { type StudentTests, testPart } from './test-part.js';
import { readProject, type Tree } from './tree.js';

export interface ProjectOptions {
  solution: string;
  out?: string | undefined;
  id?: string | undefined;
  /** The test file that students write, and the folder of bugs that it must catch. */
  tests?: string | undefined;
  bugs?: string | undefined;
}

const TRACK = { id: 'assignments', title: 'Assignments' };

/** Makes a pack from an npm project: a code kata, and a test kata where students write tests. */
export async function importProject(folder: string, options: ProjectOptions): Promise<ImportReport> {
  const starter = readProject(folder);
  const solution = new Map([...starter, ...readProject(options.solution)]);
  const settings = settingsOf(solution);
  const id = options.id ?? (slug(settings.name ?? basename(resolve(folder))) || 'project');
  const problem = idProblem(id);
  if (problem) throw new KataError(problem);
  const out = options.out ?? `${id}-pack`;
  refuseFullFolder(out);
  const studentTests = takeStudentTests(folder, options, starter, solution);

  return withJudge(async (judge) => {
    const notes: Note[] = [];
    const usable = await usableModules(
      { starter, solution, folders: [folder, options.solution] },
      settings,
      notes,
      judge,
    );
    const data = arrangeData(starter, solution, notes);
    const kataOf = (code: Usable, remarks: Note[]): Kata => {
      const { installed, packages } = code;
      const own = { ...arrangeCode(code, remarks), ...data };
      const files =
        installed && packages.length > 0 ? { ...own, packages: readPackages(installed, packages, own) } : own;
      return { ...describe(id, settings, packages, starter), files };
    };
    const whole = kataOf(usable, [...notes]);
    const trial = await tryOut(kataOf(await withoutBrokenScripts(whole, usable, notes, judge), notes), judge);
    const kata = trial.adjusted;
    notes.push(...trial.notes.map((note) => ({ exercise: id, note })));
    const tests =
      studentTests &&
      inFolder(`${TRACK.id}/${numbered(2, `${id}-tests`)}`, testPart(kata, studentTests, usable.imports));
    writeTree(out, [
      [MANIFEST_FILE, manifestYaml({ title: kata.title, tracks: [TRACK] })],
      ...Object.entries({ ...inFolder(kata.folder, kataFiles(kata)), ...tests, ...packageFiles([kata]) }),
      notesFile(notes),
    ]);
    const [startersFailing, referencesPassing] = [Number(trial.starterFails), Number(trial.referencePasses)];
    const katas = [id, ...(tests ? [`${id}-tests`] : [])];
    return {
      pack: resolve(out),
      katas,
      found: 1,
      imported: 1,
      startersFailing,
      references: 1,
      referencesPassing,
      notes,
    };
  });
}

/** Takes the file out of both projects: it is no test of the code. */
function takeStudentTests(
  folder: string,
  { tests, bugs }: ProjectOptions,
  starter: Tree,
  solution: Tree,
): StudentTests | undefined {
  if (tests === undefined && bugs === undefined) return undefined;
  if (tests === undefined || bugs === undefined) throw new KataError('--tests and --bugs go together. Add the other.');
  const path = [portablePath(folder, resolve(folder, tests)), portablePath(folder, tests)].find((each) =>
    starter.has(each),
  );
  if (!path) throw new KataError(`${folder} has no file ${tests}. Name the test file that students write.`);
  const textIn = (tree: Tree): string => decodeText(tree.get(path) ?? Buffer.of());
  const taken = { path, starter: textIn(starter), reference: textIn(solution), bugs };
  for (const tree of [starter, solution]) tree.delete(path);
  return taken;
}

function describe(id: string, settings: ProjectSettings, packages: string[], starter: Tree): Omit<Kata, 'files'> {
  const readme = [...starter].find(([path]) => /^readme\.md$/i.test(path));
  const [, heading, task] = /^\s*(?:# +(.*)\n)?([\s\S]*)/.exec(readme ? decodeText(readme[1]) : '') ?? [];
  const frontMatter = {
    title: heading ?? titleFrom(id),
    kind: 'code',
    difficulty: 3,
    // The project had no such rules.
    allow: Object.fromEntries(ALLOWABLE_RULES.map((rule) => [rule, true])),
    compilerOptions: settings.compilerOptions,
    packages,
    imported: `${IMPORTED_PROJECT} ${settings.name ?? id}`,
    ...settings.frontMatter,
  };
  return {
    ...parseFrontMatter(stringify(frontMatter), 'package.json ("kata")'),
    id,
    track: TRACK.id,
    folder: `${TRACK.id}/${numbered(1, id)}`,
    task: task?.trim() || 'Make the tests pass.',
    hints: [],
    explanation: undefined,
    inJava: undefined,
  };
}

/** A script that no test imports, such as a command-line entry, often needs more of Node than the sandbox has. */
async function withoutBrokenScripts(kata: Kata, usable: Usable, notes: Note[], judge: Judge): Promise<Usable> {
  const scripts = untested(usable);
  const { given, folders } = kata.files;
  // As the learner's files they are all checked, the given ones too.
  const isChecked = (name: string): boolean => /(?<!\.d)\.ts$/.test(name);
  const own = { ...filterKeys(given, isChecked), ...solutionOf(kata) };
  const files = {
    ...kata.files,
    given: filterKeys(given, (name) => !isChecked(name)),
    ...(folders && { folders: { ...folders, starter: own } }),
  };
  const { diagnostics } =
    scripts.length > 0 ? await judge.judge({ ...kata, run: false, files }, own) : { diagnostics: [] };
  const modules = usable.modules.filter((module) => {
    const reached = reachedFrom([module], usable.modules);
    const error = diagnostics.find(({ file }) => scripts.includes(file) && reached.has(file));
    if (error)
      notes.push({
        exercise: module.path,
        note: `Left out: no test imports it, and ${error.file} does not compile here. ${error.message}`,
      });
    return !error;
  });
  return { ...usable, modules };
}
