import { readShared, readSources, required, withoutHidden } from '../kata/folder.js';
import { PROGRAM_FILE } from '../kata/kata.js';
import type { KindModule } from './kind.js';

/** A quiz is one program, and has no answer key to keep from a student. */
export function quizFiles(kind: string): Pick<KindModule, 'read' | 'write' | 'handOut' | 'credit'> {
  return {
    credit: 'score',
    read(folder) {
      const sources = readSources(folder);
      const { [PROGRAM_FILE]: _, ...others } = sources;
      const main = required(folder, sources, PROGRAM_FILE, kind);
      return { main, reference: undefined, ...readShared(folder, others), wrong: {} };
    },
    write: ({ main }) => ({ [PROGRAM_FILE]: main }),
    handOut: async ({ files }) => ({ ...withoutHidden(files), tests: [] }),
  };
}
