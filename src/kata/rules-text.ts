import { constructText } from './constructs.js';
import type { Kata } from './kata.js';

const RULE_NAMES = { any: '`any`', cast: 'casts', 'non-null': '`!`', suppress: '`@ts-` comments' } as const;

/** The rules that hold for a code kata's file, as one line of Markdown. Undefined when all are lifted. */
export function rulesText({ allow, forbid = [], require = [] }: Kata): string | undefined {
  const rules = Object.entries(RULE_NAMES).flatMap(([rule, name]) => {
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
