import * as ts from 'typescript/ast';
import { code } from '../tip.js';
import type { Entry } from './site.js';
import { isTypeParameter } from './why-missing.js';

/** Loops over, and spreads of, what has no items to give. */
export const NOT_ITERABLE: Entry[] = [
  [
    [2504, 2488],
    (site) => {
      const type = site.quoted[0] ?? '';
      const text = site.node.getText();
      if (/\| (undefined|null)$/.test(type)) return undefined;
      if (/^Async/.test(type))
        return `Its items arrive one by one. Loop with \`for await (const item of ${text})\`, in an \`async\` function.`;
      if (/^Iterator</.test(type))
        return 'An `Iterator` has only `next()`. Loop over the iterable that it came from, or call `next()` until `done`.';
      if (type === 'number' && ts.isForOfStatement(site.node.parent))
        return `A number cannot be looped over. Count with \`for (let i = 0; i < ${text}; i++)\`.`;
      if (ts.isArrayBindingPattern(site.node)) return undefined;
      if (isTypeParameter(type))
        return `${code(type)} could be any type. If it stands for one item, many of them are ${code(`${type}[]`)}.`;
      return /^(Record<|Partial<|Readonly<|\{|object)/.test(type)
        ? `A plain object is not iterable. \`Object.entries(${text})\` gives its keys with their values, and \`Object.keys\` and \`Object.values\` each alone.`
        : site.nodes
            .filter(ts.isClassDeclaration)
            .some(({ name }) => ['this', name?.text].includes(type.replace(/<.*/, ''))) &&
            `A class is iterable only if it has a \`*[Symbol.iterator]()\` method that yields the items.`;
    },
  ],
];
