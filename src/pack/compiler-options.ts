import * as v from 'valibot';
import type { CompilerSettings } from '../kata/kata.js';
import { didYouMean } from '../support/suggest.js';
import { flag, mapping, text } from '../support/yaml.js';

// Options that could reach outside the virtual disk or turn checking off are left out.
export const COMPILER_FLAGS = [
  'allowUnreachableCode',
  'erasableSyntaxOnly',
  'exactOptionalPropertyTypes',
  'experimentalDecorators',
  'noFallthroughCasesInSwitch',
  'noImplicitAny',
  'noImplicitOverride',
  'noImplicitReturns',
  'noImplicitThis',
  'noPropertyAccessFromIndexSignature',
  'noUncheckedIndexedAccess',
  'noUnusedLocals',
  'noUnusedParameters',
  'strict',
  'strictBindCallApply',
  'strictBuiltinIteratorReturn',
  'strictFunctionTypes',
  'strictNullChecks',
  'strictPropertyInitialization',
  'useDefineForClassFields',
  'useUnknownInCatchVariables',
  'verbatimModuleSyntax',
] as const;

const LIBRARY_PARTS = {
  es5: '',
  es2015: 'core collection generator iterable promise proxy reflect symbol symbol.wellknown',
  es2016: 'array.include intl',
  es2017: 'arraybuffer date object sharedmemory string intl typedarrays',
  es2018: 'asyncgenerator asynciterable intl promise regexp',
  es2019: 'array object string symbol intl',
  es2020: 'bigint date promise sharedmemory string symbol.wellknown intl number',
  es2021: 'promise string weakref intl',
  es2022: 'array error intl object string regexp',
  es2023: 'array collection intl',
  es2024: 'arraybuffer collection object promise regexp sharedmemory string',
  es2025: 'collection float16 intl iterator promise regexp',
  es2026: 'array collection error iterator json math typedarrays',
  esnext:
    'array asynciterable bigint collection decorators disposable error float16 intl iterator object promise regexp sharedmemory string symbol typedarrays weakref',
};

export const LIBRARIES: string[] = Object.entries(LIBRARY_PARTS).flatMap(([edition, parts]) => [
  edition,
  ...(parts.match(/\S+/g) ?? []).map((part) => `${edition}.${part}`),
]);

const lowerCase = v.pipe(text, v.toLowerCase());

const library = v.pipe(
  lowerCase,
  v.check(
    (name) => LIBRARIES.includes(name),
    ({ input }) =>
      `must name an ECMAScript library that the sandbox runs, such as es2024, and "${input}" is none.${didYouMean(input, LIBRARIES)}`,
  ),
);

const NEED_NULL_CHECKS = ['exactOptionalPropertyTypes', 'strictPropertyInitialization'];

function conflictIn(options: CompilerSettings): string | undefined {
  const needy = NEED_NULL_CHECKS.find((name) => options[name]);
  if (needy && !(options.strictNullChecks ?? options.strict ?? true)) {
    return `has "${needy}", which needs "strictNullChecks". Turn that on, or remove "${needy}".`;
  }
  return Array.isArray(options.lib) && options.lib.every((name) => name.includes('.'))
    ? 'has a "lib" without a whole edition, so even Array is missing. Add one, such as es2024.'
    : undefined;
}

export const compilerOptions: v.GenericSchema<unknown, CompilerSettings> = v.pipe(
  mapping({
    ...v.entriesFromList(COMPILER_FLAGS, v.exactOptional(flag)),
    target: v.exactOptional(v.pipe(lowerCase, v.regex(/^es(202[2-5]|next)$/, 'must be es2022 to es2025, or esnext.'))),
    lib: v.exactOptional(v.array(library, 'must be a list, such as [es2024].')),
  }) as v.GenericSchema<unknown, CompilerSettings>,
  v.check(
    (options) => !conflictIn(options),
    ({ input }) => conflictIn(input) ?? '',
  ),
);
