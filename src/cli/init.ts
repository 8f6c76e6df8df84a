import { resolve } from 'node:path';
import { recordStudentId } from '../practice/record.js';
import { errorMessage, isUnwritable } from '../support/errors.js';
import { displayPath } from '../support/paths.js';
import { plural, printable } from '../support/text.js';
import { isInteractive, notify, print, report } from '../ui/output.js';
import { writeDerivedFiles } from '../workspace/derived.js';
import { type SyncReport, syncWorkspace } from '../workspace/sync.js';
import {
  DEFAULT_FOLDER,
  findWorkspace,
  isWorkspace,
  locators,
  openWorkspace,
  type Workspace,
} from '../workspace/workspace.js';
import type { GlobalOptions } from './context.js';

export interface InitOptions extends GlobalOptions {
  id?: string;
}

export async function run(options: InitOptions, folder?: string): Promise<void> {
  const { workspace, changes, news } = await prepareWorkspace(options, { folder, mustWrite: true });
  const where = displayPath(workspace.root);
  const start = findWorkspace(undefined) === workspace.root ? 'kata start' : `kata start --workspace "${where}"`;
  await report(options, { workspace: workspace.root, ...changes }, () =>
    [...(news.length > 0 ? news : [`${where} is up to date.`]), `Next: ${start}`].join('\n'),
  );
}

/** Finds or makes the workspace and brings it up to date. `news` says what that changed. */
export async function prepareWorkspace(
  options: InitOptions,
  { folder = options.workspace, mustWrite = false }: { folder?: string | undefined; mustWrite?: boolean } = {},
): Promise<{ workspace: Workspace; isNew: boolean; changes: SyncReport; news: string[] }> {
  const root = resolve(folder ?? findWorkspace(undefined) ?? DEFAULT_FOLDER);
  const isNew = !isWorkspace(root);
  const before = await openWorkspace(root, options.pack, notify);
  const carryOn = (error: unknown): SyncReport => {
    if (isNew || mustWrite || !isUnwritable(error)) throw error;
    notify(`Cannot bring the workspace up to date (${errorMessage(error)}).`);
    return { added: [], moved: [], refreshed: [], kept: [] };
  };
  const changes = await syncWorkspace(before).catch(carryOn);
  const workspace = { ...before, ...locators(root, before.pack, await before.layout.read()) };
  await writeDerivedFiles(workspace.pack.katas, workspace.folderOf).catch(carryOn);
  await identify(workspace, options);
  const made = `Made the workspace ${displayPath(root)} for "${workspace.pack.title}": ${plural(workspace.pack.katas.length, 'kata')}.`;
  return { workspace, isNew, changes, news: (isNew ? [made] : describe(changes, workspace)).map(printable) };
}

function describe({ added, moved, refreshed, kept, earlierPack }: SyncReport, { pack }: Workspace): string[] {
  return [
    earlierPack &&
      `This workspace now uses "${pack.title}". Your earlier work is kept: go back with --pack "${earlierPack}".`,
    added.length > 0 && `Added ${plural(added.length, 'code kata')}.`,
    moved.length > 0 && `Moved ${plural(moved.length, 'renumbered kata')}, with your work.`,
    refreshed.length > 0 && `Refreshed ${plural(refreshed.length, 'file')} that you had not changed.`,
    ...kept.map((path) => `Kept your ${displayPath(path)}, although the pack has a newer one.`),
  ].flatMap((line) => line || []);
}

async function identify({ pack, progress }: Workspace, options: InitOptions): Promise<void> {
  let id = options.id?.trim();
  const needsId = pack.assignment?.variants && !(await progress.read()).studentId;
  if (!id && needsId && isInteractive(options)) {
    print('This assignment gives each student their own quizzes.');
    id = await (await import('../ui/prompts.js')).askText('Your student id');
  }
  if (id) await recordStudentId({ pack, progress }, id);
}
