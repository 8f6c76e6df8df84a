import type { Rule } from '../verdict.js';

export const RULE_REASONS: Record<Rule, string> = {
  any: '`any` turns checking off for all that it touches. Use a type parameter, or `unknown` and narrow it. Parameters that you never pass can be `never[]`.',
  cast: 'A cast checks nothing: it only makes the compiler believe you. Narrow the value, or give it the right type from the start.',
  'non-null':
    '`!` hides a missing value until it crashes somewhere else. Check the value itself, or get it in a way whose type has no `undefined`.',
  suppress: 'Silencing an error leaves its cause in place, and hides the next one too.',
  ambient: 'A declaration is believed without proof, and can change what other files see.',
  import: 'A solution runs in a sandbox, so that it is judged the same everywhere.',
  raw: 'A container without type arguments takes anything in, and gives `any` back. Nothing that you do with its items is checked.',
  forbid: 'The task rules this out, so that you practise another way.',
  require: 'The task asks for this, because it is what the kata practises.',
};
