import type { MarksView } from './views.js';

/** Tells a page what it lacks: nothing, what was added since the last answer, or else everything. */
export function catchUpWith(latest: () => MarksView): (known: string | null) => MarksView | null {
  let sent = { revision: '', lines: new Set<string>() };
  return (known) => {
    const view = latest();
    if (view.revision === known) return null;
    const [before, lines] = [sent, view.entries.map((entry) => JSON.stringify(entry))];
    sent = { revision: view.revision, lines: new Set(lines) };
    const added = view.entries.filter((_, index) => !before.lines.has(lines[index] ?? ''));
    const hasOnlyGrown = before.lines.size + added.length === lines.length;
    return known && known === before.revision && hasOnlyGrown ? { ...view, entries: added, isAddition: true } : view;
  };
}
