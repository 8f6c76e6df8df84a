import { perWidth } from '../../ui/columns.js';
import { renderMarkdown } from '../../ui/markdown.js';
import { type Screen, withScreen } from '../../ui/screen.js';
import { wrap } from '../../ui/wrap.js';
import { renderNews, type Stage } from './stage.js';

const lessonOf = ({ exercise }: Stage): string | undefined => exercise.workspace.pack.lessons[exercise.kata.track];

/** For a footer: the key that brings the lesson back, where the track has one. */
export const lessonKey = (stage: Stage): Record<string, string> => (lessonOf(stage) ? { i: 'lesson' } : {});

function showLesson(stage: Stage, keys: Record<string, string>, isFirst: boolean): Promise<string> {
  const text = perWidth(() => renderMarkdown(lessonOf(stage) ?? ''));
  return withScreen(
    () => ({
      header: stage.header(),
      sections: [isFirst && renderNews(stage), text()],
      detail: isFirst ? wrap('Read this lesson first. Later, "i" brings it back.') : undefined,
      keys,
    }),
    async (screen) => {
      screen.draw();
      for (;;) {
        const key = await screen.nextKey();
        if (['return', 'escape', 'i', 'q'].includes(key)) return key;
      }
    },
  );
}

/** False when the learner quits. */
export async function introduceTrack(stage: Stage): Promise<boolean> {
  return (await showLesson(stage, { Enter: 'begin', q: 'quit' }, true)) !== 'q';
}

export async function rereadLesson(stage: Stage, over: Screen): Promise<void> {
  if (lessonOf(stage)) await over.lend(() => showLesson(stage, { Enter: 'back to the kata' }, false));
}
