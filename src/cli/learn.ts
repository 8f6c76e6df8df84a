import { KataError } from '../support/errors.js';
import { printable } from '../support/text.js';
import { renderTracks } from '../ui/kata-list.js';
import { renderMarkdown } from '../ui/markdown.js';
import { report } from '../ui/output.js';
import { paragraphs } from '../ui/style.js';
import { type GlobalOptions, packInUse } from './context.js';
import { trackNamed } from './names.js';

export async function run(options: GlobalOptions, name?: string): Promise<void> {
  const pack = await packInUse(options);
  if (name === undefined) {
    const tracks = pack.tracks.filter(({ id }) => pack.lessons[id]);
    return report(options, tracks, () =>
      tracks.length > 0
        ? paragraphs(renderTracks(tracks), 'Read one: kata learn <track>')
        : 'This pack has no lessons.',
    );
  }
  const { id, title } = trackNamed(pack, name);
  const lesson = pack.lessons[id];
  if (!lesson) throw new KataError(`The track "${id}" has no lesson. "kata learn" lists those that have one.`);
  await report(options, { track: id, title, lesson }, () =>
    paragraphs(renderMarkdown(lesson), printable(`Practise it: kata start ${id}`)),
  );
}
