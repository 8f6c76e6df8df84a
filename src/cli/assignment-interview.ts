import { basename, dirname, extname, resolve } from 'node:path';
import { Info, SystemZone } from 'luxon';
import { stringify } from 'yaml';
import { idProblem } from '../authoring/new.js';
import { loadPack } from '../pack/load.js';
import { BUILT_IN_NAME } from '../pack/source.js';
import { KataError } from '../support/errors.js';
import { writeWithFolders } from '../support/files.js';
import { builtInPackPath } from '../support/install.js';
import { portablePath } from '../support/paths.js';
import { printable, shorten, slug, titleFrom } from '../support/text.js';
import { parseMoment } from '../support/times.js';
import { isInteractive, print } from '../ui/output.js';
import { askSome, askText } from '../ui/prompts.js';
import type { GlobalOptions } from './context.js';

const EXAMPLE = 'id: hw1\ntitle: Generic arrays\nkatas:\n  - { id: fixed-stack, points: 10 }';

/** Writes assignment.yaml from the instructor's answers. */
export async function interview(options: GlobalOptions, path: string): Promise<void> {
  if (!isInteractive(options)) {
    throw new KataError(
      `${path} does not exist. Run this in a terminal to be asked for it, or write it like this:\n\n${EXAMPLE}`,
    );
  }
  print(`${printable(path)} does not exist yet. A few questions will write it.`);
  const id = await askText('Id', slug(basename(path, extname(path))).replace(/^assignment$|^$/, 'hw1'), idProblem);
  const title = await askText('Title', titleFrom(id));
  const pack = await loadPack(options.pack ?? (await askText('Pack', BUILT_IN_NAME)));
  const chosen = await askSome(
    'Katas',
    pack.katas.map((kata) => ({
      value: kata.id,
      short: kata.id,
      name: shorten(
        printable(`${kata.track}: ${kata.id} (${kata.kind}, difficulty ${kata.difficulty})`),
        process.stdout.columns - 5,
      ),
    })),
  );
  const points = await askNumber('Points for each', 10);
  const due = await askText('Due, like 2027-01-15 23:59 (empty for none)', undefined, (typed) => {
    const moment = typed && parseMoment(typed, 'UTC');
    return typeof moment === 'string' && typed ? moment : undefined;
  });
  const deadline = due && {
    due,
    timezone: await askText('Time zone', SystemZone.instance.name, (zone) =>
      Info.normalizeZone(zone).isValid ? undefined : 'Give a zone such as America/Chicago.',
    ),
    late: { percentPerDay: await askNumber('Percent off for each day late', 10, 100) },
  };
  const location = pack.location !== builtInPackPath && {
    pack: portablePath(dirname(resolve(path)), pack.location) || '.',
  };
  writeWithFolders(
    path,
    stringify({ id, title, ...location, katas: chosen.map((each) => ({ id: each, points })), ...deadline }),
  );
  print(`Wrote ${printable(path)}. Edit it for other points, extensions or variants.`);
}

async function askNumber(question: string, preset: number, most = 10_000): Promise<number> {
  const problemWith = (typed: string): string | undefined =>
    typed && Number(typed) >= 0 && Number(typed) <= most ? undefined : `Give a number from 0 to ${most}.`;
  return Number(await askText(question, String(preset), problemWith));
}
