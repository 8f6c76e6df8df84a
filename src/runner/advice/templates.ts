import * as ts from 'typescript/ast';
import { JAVA_CALLS } from './java-types.js';
import { code, MAX_QUOTED, replace, spanOf, type Tip } from './tip.js';
import { callOf, inPlaceOf, operand } from './tree.js';

/**
 * What to write for another language's names. A key is names with spaces between, each with its number of arguments
 * after a slash where that matters. A value is code, with `$0` for the receiver and `$1`, `$2` for the arguments, or,
 * where no code is certain, a sentence, which ends in a full stop.
 */
export type Translations = Record<string, string>;

export function lookUp(table: Translations | undefined, name: string, count: number | undefined): string | undefined {
  const entries = Object.entries(table ?? {});
  const find = (key: string): string | undefined => entries.find(([keys]) => keys.split(' ').includes(key))?.[1];
  return find(`${name}/${count ?? 0}`) ?? find(name);
}

/** The tip for `used`, a name or a member that may be called. `lead` says what is wrong. */
export function translate(used: ts.Node, template: string, lead: string): Tip {
  const call = callOf(used);
  const parts = [ts.isPropertyAccessExpression(used) ? used.expression : used, ...(call?.arguments ?? [])];
  const filled = template.replace(/\$(\d|\*)/g, (mark, index: string, at: number) => {
    if (index === '*')
      return parts
        .slice(1)
        .map((part) => part.getText())
        .join(', ');
    const part = parts[Number(index)];
    const standsAlone =
      /(\(|\[|, |\.\.\.)$/.test(template.slice(0, at)) && /^[)\],]/.test(template.slice(at + mark.length));
    return !part ? '...' : standsAlone ? part.getText() : operand(part);
  });
  if (template.endsWith('.')) return { message: `${lead} ${filled}` };

  let target: ts.Node = call ?? used;
  let text = filled;
  const outermost = template.replace(/\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\]/g, '');
  const isNegated =
    ts.isPrefixUnaryExpression(target.parent) && target.parent.operator === ts.SyntaxKind.ExclamationToken;
  if (isNegated && /^\S+ === \S+$/.test(outermost) && filled.split(' === ').length === 2) {
    target = target.parent;
    text = filled.replace(' === ', ' !== ');
  }
  if (/^(?!new )\S+ /.test(outermost)) text = inPlaceOf(target, text);
  // These do the same as their namesakes, and give something else back.
  const isResultUsed = call && !ts.isExpressionStatement(call.parent) && !ts.isArrowFunction(call.parent);
  const differs = isResultUsed && /^\$0(\.(push|unshift|splice|set|add)\(|\S* = )/.test(template);
  // What stands in for a Java method gives `undefined`, not `null`, so the line would still be wrong.
  const isNullTest = /[=!]== null$/.test(target.parent.getText());
  // The next call of a chain is checked only once this one compiles.
  const goesOn =
    ts.isPropertyAccessExpression(target.parent) &&
    `.${target.parent.name.text}(`.match(JAVA_CALLS) &&
    callOf(target.parent);
  // Where Java throws, these give `undefined`, which the line may not allow for.
  const mayBeMissing = isResultUsed && /^\$0\.(pop|shift)\(/.test(template);
  const isCertain =
    !mayBeMissing &&
    !goesOn &&
    !differs &&
    !isNullTest &&
    (call || !/\$[1-9*]/.test(template)) &&
    !(ts.isPropertyAccessExpression(used) && used.questionDotToken);
  // Of a long text, what matters is the part that changes.
  const isLong = (part: string): boolean => part.length > MAX_QUOTED / 2;
  const [head = '', ...given] = parts.map((part) => part.getText());
  const brief = given.filter(isLong).reduce((rest, each) => rest.replace(each, '...'), text);
  const shown = text.length <= MAX_QUOTED ? text : brief.length <= MAX_QUOTED ? brief : brief.replace(head, '(...)');
  return {
    message: `${lead} Write ${code(shown)}${differs ? ', and check what that gives back: it may not be the result that you expect' : ''}${mayBeMissing ? ', which gives `undefined` if the array is empty' : ''}.`,
    uses: [...template.matchAll(/\$(\d)\.(\w+)/g)].flatMap(([, index, member = '']): NonNullable<Tip['uses']> => {
      const part = parts[Number(index)];
      return part ? [[part, member]] : [];
    }),
    edits: isCertain ? replace(target, text) : undefined,
    ...(target === used && { at: spanOf(used) }),
  };
}
