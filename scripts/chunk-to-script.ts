import { type ExportSpecifier, type Identifier, type ImportDeclaration, type Node, parse } from 'acorn';
import { ancestor } from 'acorn-walk';

// esbuild splits only ES modules, and V8 keeps bytecode only for scripts. esbuild's own conversion puts two getters
// before every imported name, which slows both loading and calling. Chunks have no circles, so plain values will do.

type Edit = [place: Pick<Node, 'start' | 'end'>, text: string];

const nameOf = (node: Node): string => (node as Identifier).name;

function asRequire({ specifiers, source }: ImportDeclaration): string {
  const required = `require(${source.raw})`;
  const declarations = specifiers.map((specifier) => {
    // Only Node's own modules are imported whole, and each is its own default.
    const member = specifier.type === 'ImportSpecifier' ? `.${nameOf(specifier.imported)}` : '';
    return `${specifier.local.name} = ${required}${member}`;
  });
  return declarations.length > 0 ? `var ${declarations.join(', ')};` : `${required};`;
}

/** The chunk as the body of a function of `module`, `require` and `chunkUrl`. */
export function chunkToScript(chunk: string): string {
  const imports: string[] = [];
  const exports: ExportSpecifier[] = [];
  const edits: Edit[] = [];
  const changing = new Set<string>();
  const noteChange = (target: Node, around: Node[]): void => {
    if (around.some(({ type }) => type.includes('Function'))) changing.add(nameOf(target));
  };
  ancestor(parse(chunk, { ecmaVersion: 'latest', sourceType: 'module' }), {
    ImportDeclaration(node) {
      imports.push(asRequire(node));
      edits.push([node, '']);
    },
    ImportExpression(node) {
      edits.push([node, `Promise.resolve().then(() => require(${chunk.slice(node.source.start, node.source.end)}))`]);
    },
    MetaProperty(node) {
      if (node.meta.name === 'import') edits.push([node, '({ url: chunkUrl() })']);
    },
    ExportNamedDeclaration(node) {
      exports.push(...node.specifiers);
      edits.push([node, '']);
    },
    ExportDefaultDeclaration({ start, declaration }) {
      edits.push([{ start, end: declaration.start }, 'module.exports.default = ']);
    },
    AssignmentExpression: ({ left }, _, around) => noteChange(left, around),
    UpdateExpression: ({ argument }, _, around) => noteChange(argument, around),
  });

  const live = exports.map(({ local }) => nameOf(local)).find((name) => changing.has(name));
  if (live) throw new Error(`The export "${live}" changes after its chunk loads, and other chunks would not see it.`);
  const body = edits
    .sort(([a], [b]) => b.start - a.start)
    .reduce((text, [{ start, end }, replacement]) => text.slice(0, start) + replacement + text.slice(end), chunk);
  const members = exports.map(({ local, exported }) => `${nameOf(exported)}: ${nameOf(local)}`);
  return `"use strict";${imports.join('')}${body};Object.assign(module.exports, { ${members.join(', ')} });`;
}
