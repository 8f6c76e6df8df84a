import jsTokens from 'js-tokens';

// The sandbox runs ES modules. These turn the plain uses of CommonJS into them, and keep each line where it is.

const REQUIRE = /(?<![\w$.])(?:import\s+(\w+)\s*=\s*)?require\s*\(\s*(['"])([^'"\n]+)\2\s*\)/g;
const EXPORTS = /(?<![\w$.])(module\.exports\b|exports\.[\w$]+\s*=)/;

/** The source with its comments, templates and regular expressions blanked. */
function codeOf(source: string): string {
  const isProse = /Comment|Template|RegularExpression/;
  return Array.from(jsTokens(source), ({ type, value }) =>
    isProse.test(type) || (type === 'StringLiteral' && /require\s*\(|exports\./.test(value))
      ? ' '.repeat(value.length)
      : value,
  ).join('');
}

export function isCommonJs(path: string, source: string): boolean {
  return path.endsWith('.js') && EXPORTS.test(codeOf(source)) && !/^\s*(import|export)\s/m.test(codeOf(source));
}

/** `isDefault` says of a specifier whether `require` gives its default export, and not all of them. */
export function withoutRequire(source: string, isDefault: (specifier: string) => boolean): string {
  const code = codeOf(source);
  const imports: string[] = [];
  const rest = source.replace(
    REQUIRE,
    (use: string, alias: string | undefined, _, specifier: string, offset: number) => {
      if (code[offset] !== source[offset]) return use;
      const name = alias ?? `required${imports.length + 1}`;
      const declaration = `import ${isDefault(specifier) ? '' : '* as '}${name} from '${specifier}'`;
      if (!alias) imports.push(`\n${declaration};`);
      return alias ? declaration : name;
    },
  );
  return rest + imports.join('');
}

/** `module.exports` becomes the default export, and the names that are plainly put on it are exported too. */
export function withExports(source: string): string {
  const code = codeOf(source);
  const assigned = [...code.matchAll(/\bexports\.([\w$]+)\s*=/g)].map(([, name]) => name);
  const listed = /\bmodule\.exports\s*=\s*(\{[^{}]*)\}/.exec(code)?.[1]?.match(/(?<=[{,]\s*)[a-z_$][\w$]*/gi) ?? [];
  const named = [...new Set([...assigned, ...listed])]
    .filter((name) => name !== 'default')
    .map((name) => `const exported_${name} = module.exports.${name}; export { exported_${name} as ${name} };\n`);
  return `const module = { exports: {} }; let exports = module.exports; ${source.replace(/^#!.*/, '')}
export default module.exports;
${named.join('')}`;
}
