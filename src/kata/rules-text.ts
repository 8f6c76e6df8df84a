import { constructText } from './constructs.js';
import type { Kata } from './kata.js';

const RULE_NAMES = { any: '`any`', cast: 'casts', 'non-null': '`!`', suppress: '`@ts-` comments' } as const;

/** The rules that hold for a code kata's file, as one line of Markdown. Undefined when all are lifted. */
export function rulesText({ allow, forbid = [], require = [], files }: Kata): string | undefined {
  // Tests may use `@ts-expect-error` to catch a bug in a type.
  const names = files.implementations ? { ...RULE_NAMES, suppress: '`@ts-ignore`' } : RULE_NAMES;
  const rules = Object.entries(names).flatMap(([rule, name]) => {
    const budget = allow[rule as keyof typeof RULE_NAMES];
    return budget === true ? [] : [budget ? `${name} up to ${budget}` : `no ${name}`];
  });
  rules.push(...forbid.map((name) => `no ${constructText(name)}`));
  const sentences = [
    ...(rules.length > 0 ? [`${rules.join(', ')}.`] : []),
    ...(require.length > 0 ? [`Use ${require.map(constructText).join(' and ')}.`] : []),
  ];
  return sentences.length > 0 ? `Rules: ${sentences.join(' ')}` : undefined;
}
