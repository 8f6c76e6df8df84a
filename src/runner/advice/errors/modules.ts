import { posix } from 'node:path';
import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { code, prefix, replace } from '../tip.js';
import { declarationsNamed } from '../tree.js';
import { type Entry, NO_NAME } from './site.js';

/** Imports and exports. */
export const MODULES: Entry[] = [
  [
    [2459, 2460],
    ({ node, quoted: [file = ''] }) =>
      `${code(node)} is private to ${file.replaceAll('"', '')}. If that file is yours, put \`export\` before its declaration there.`,
  ],
  [
    [2305],
    ({ node, quoted: [file = ''] }) =>
      `${file.replaceAll('"', '')} exports no ${code(node)}. Compare the name with what it does export.`,
  ],
  [[2306], () => 'That file exports nothing yet. Put `export` before what this file needs.'],
  [
    [2613, 1192],
    ({ node }) =>
      `That file has no default export. To import a named export, put it in braces: ${code(`{ ${/[\w$]+/.exec(node.getText())?.[0]} }`)}. If it should be the default, write \`export default\` there.`,
  ],
  [
    [2614],
    ({ node }) =>
      ts.isExportSpecifier(node.parent) && {
        message: 'That file has it as its default export. Give it a name as you pass it on.',
        edits: prefix(node, 'default as '),
      },
  ],
  [
    [2614],
    ({ node }) =>
      `That file has a default export, and no named export ${code(node)}. Import the default without braces, or export it by name there.`,
  ],
  [
    [2307, 2792, 2882],
    ({ node, files, kata, source }) => {
      if (!ts.isStringLiteral(node)) return undefined;
      const stem = (path: string): string =>
        posix
          .basename(path)
          .replace(/(\.d)?\.[jt]s$/, '')
          .toLowerCase();
      const names = [...files.map(({ name }) => name), ...Object.keys(kata.files.given)].filter(
        (name) => name !== source.name,
      );
      const [meant, rival] = names.filter((name) => stem(name) === stem(node.text));
      if (!meant || rival)
        return `There is no module ${code(node)} here. A kata can import only its own files, by a path such as \`'./file.js'\`, and what its task names.`;
      const path = `'${importPath(source.name, meant)}'`;
      return { message: `A file is imported by its path from this one: ${code(path)}.`, edits: replace(node, path) };
    },
  ],
  [
    [1361],
    ({ node }) =>
      `${code(node)} was imported with \`import type\`, which is gone when the code runs. Remove \`type\` from the import.`,
  ],
  [[2632], ({ node }) => `An import is read-only. Export a function from its file that changes ${code(node)}.`],
  [
    [2440],
    ({ quoted: [name = ''] }) =>
      `${code(name)} is both imported and declared here. Remove one, or rename the import with \`as\`.`,
  ],
  [[2528], () => 'A file has one default export at most. Export the others by name, without `default`.'],
  [
    [1184, 1231, 1232, 1233],
    () => '`import` and `export` stand only at the top level of a file. Move this out, or close the block above it.',
  ],
];

/** Asked before other languages' names: a kata may well have a `Stack` or a `sleep` of its own. */
export const NOT_IMPORTED: Entry[] = [
  [
    [...NO_NAME, 18004],
    ({ node, nodes, files, source, kata }) => {
      const name = node.getText();
      if (
        declarationsNamed(name, nodes).length > 0 ||
        closest(node, ts.isClassDeclaration)?.getText().includes(`this.${name}`)
      )
        return undefined;
      const declaration = new RegExp(
        `^(export )?(?:abstract |async |declare )*(?:function\\*?|class|const|let|type|interface|enum) ${name.replace(/\W/g, '')}\\b`,
        'm',
      );
      const others = [
        ...files.filter((each) => each !== source).map((each) => [each.name, each.file.text]),
        ...Object.entries(kata.files.given).filter(([, text]) => declaration.exec(text)?.[1]),
      ];
      const [home, text = ''] = others.find(([, each = '']) => declaration.test(each)) ?? [];
      return (
        home &&
        `${code(name)} is in ${home}, and each file sees only what it imports. ${declaration.exec(text)?.[1] ? 'Add' : 'Mark it `export` there, and add'} \`import { ${name} } from '${importPath(source.name, home)}';\` at the top.`
      );
    },
  ],
];

function importPath(from: string, to: string): string {
  const path = posix.relative(posix.dirname(from), to).replace(/(\.d)?\.ts$/, '.js');
  return path.startsWith('.') ? path : `./${path}`;
}
