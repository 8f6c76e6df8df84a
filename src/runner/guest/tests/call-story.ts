// Recorded calls, written as the few statements that led to a result.

export interface Call {
  /** Written when it was made, since it may change its arguments. A call in it stands for the object that it made. */
  parts: Part[];
  /** What to call the object that it made. */
  noun?: string;
  /** What it returned or threw, and what a promise then gave. */
  results: unknown[];
}

/** A function is text that is known only later. */
export type Part = string | Call | (() => string);

const makersIn = ({ parts }: Call): Call[] => parts.filter((part) => typeof part === 'object');

/** A result depends on all that its objects went through, and so on all that met them. */
export function storyOf(chosen: Call[], calls: Call[]): Call[] {
  const history = calls.slice(0, calls.indexOf(chosen.at(-1) as Call) + 1);
  const users = new Map<Call, Call[]>();
  for (const call of history)
    for (const maker of makersIn(call))
      users
        .set(maker, users.get(maker) ?? [])
        .get(maker)
        ?.push(call);
  const involved = new Set(chosen);
  for (const call of involved) for (const other of [...makersIn(call), ...(users.get(call) ?? [])]) involved.add(other);
  const own = new Set(history);
  const beforeTest = [...involved].filter((call) => !own.has(call)).reverse();
  return [...beforeTest, ...history.filter((call) => involved.has(call))];
}

export function textOf({ parts }: Call, nameOf: (maker: Call) => string | undefined): string {
  return parts
    .map((part) => (typeof part === 'object' ? nameOf(part) : typeof part === 'string' ? part : part()))
    .join('');
}

/** As statements, with a variable for each object that is used later. */
export function written(story: Call[]): string[] {
  const used = new Set(story.flatMap(makersIn));
  const counts = new Map<string | undefined, number>();
  const names = new Map<Call, string>();
  for (const maker of story.filter((call) => used.has(call))) {
    const count = (counts.get(maker.noun) ?? 0) + 1;
    counts.set(maker.noun, count);
    names.set(maker, `${maker.noun}${count > 1 ? count : ''}`);
  }
  return story.map(
    (call) => `${names.has(call) ? `${names.get(call)} = ` : ''}${textOf(call, (maker) => names.get(maker))}`,
  );
}
