import type { Kata } from './kata.js';

const RULE_NAMES = { any: '`any`', cast: 'casts', 'non-null': '`!`', suppress: '`@ts-` comments' } as const;

/** The rules that hold for a code kata's file, as one line of Markdown. Undefined when all are lifted. */
export function rulesText({ allow }: Kata): string | undefined {
  const rules = Object.entries(RULE_NAMES).flatMap(([rule, name]) => {
    const budget = allow[rule as keyof typeof RULE_NAMES];
    return budget === true ? [] : [budget ? `${name} up to ${budget}` : `no ${name}`];
  });
  return rules.length > 0 ? `Rules: ${rules.join(', ')}.` : undefined;
}
