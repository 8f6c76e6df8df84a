import type { Entry } from '../entries.js';
import type { WorkRecord } from '../records.js';
import type { ClassView, MarksView } from '../views.js';

/** An entry before the server has signed it. */
export type Draft<Of = Entry> = Of extends Entry ? Omit<Of, 'id' | 'marker' | 'at'> : never;

async function ask<Reply>(path: string, body?: unknown): Promise<Reply> {
  const request = body === undefined ? {} : { method: 'POST', body: JSON.stringify(body) };
  const response = await fetch(path, request).catch(() => {
    throw new Error('"kata mark" does not answer. Start it again, and open the address that it prints.');
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

const names = (isAnonymous: boolean): string => (isAnonymous ? 'anonymous' : '');

export const fetchClass = (isAnonymous: boolean): Promise<ClassView> => ask(`class?${names(isAnonymous)}`);
export const fetchWork = (key: string, isAnonymous: boolean): Promise<WorkRecord> =>
  ask(`work?key=${key}&${names(isAnonymous)}`);
/** Null when nothing has changed since that revision. */
export const fetchMarks = (known = ''): Promise<MarksView | null> => ask(`marks?known=${known}`);
export const postMarks = (drafts: Draft[]): Promise<Entry[]> => ask('marks', drafts);
export const postUpdate = (): Promise<null> => ask('grades', null);
