import * as v from 'valibot';

// An entry is never changed. A later one names those that it replaces, so no clock decides between two markers:
// entries that nothing replaces stand side by side, and if they differ, that is a disagreement.

export const MAX_COMMENT_LENGTH = 10_000;

const name = v.pipe(v.string(), v.nonEmpty());
const points = v.pipe(v.number(), v.finite());
const words = v.pipe(v.string(), v.maxLength(MAX_COMMENT_LENGTH));
const record = { marker: name, at: v.string(), id: name, replaces: v.optional(v.array(name), []) };

const markSchema = v.object({
  type: v.literal('mark'),
  student: name,
  criterion: name,
  points: v.pipe(points, v.minValue(0)),
  /** The version of the work that the marker saw. A spreadsheet does not say. */
  version: v.exactOptional(name),
  ...record,
});

const commentSchema = v.object({
  type: v.literal('comment'),
  student: name,
  /** Either its own text, or the key of a reusable comment. */
  text: v.exactOptional(words),
  reusable: v.exactOptional(name),
  kata: v.exactOptional(name),
  /** `code` is the line's text, by which it is found again in changed work. */
  place: v.exactOptional(v.object({ file: name, line: v.pipe(v.number(), v.integer(), v.minValue(1)), code: words })),
  version: name,
  ...record,
});

const reusableSchema = v.object({
  type: v.literal('reusable'),
  /** The same through all its edits. */
  key: name,
  text: words,
  points,
  criterion: v.exactOptional(name),
  ...record,
});

const removalSchema = v.object({ type: v.literal('removal'), ...record });

const entrySchema = v.variant('type', [markSchema, commentSchema, reusableSchema, removalSchema]);

export type MarkEntry = v.InferOutput<typeof markSchema>;
export type CommentEntry = v.InferOutput<typeof commentSchema>;
export type ReusableEntry = v.InferOutput<typeof reusableSchema>;
export type Entry = v.InferOutput<typeof entrySchema>;

export function entryIn(value: unknown): Entry | undefined {
  const result = v.safeParse(entrySchema, value);
  return result.success ? result.output : undefined;
}
