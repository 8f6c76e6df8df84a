import type { Kata } from '../../kata/kata.js';
import { toDiagnostic } from '../compiler/diagnostics.js';
import type { ParsedFile } from '../compiler/parsed.js';
import type { Compilation } from '../compiler/programs.js';
import { type Advice, type Diagnostic, MAX_REPORTED } from '../verdict.js';

const ERROR_ADVICE: [codes: number[], advice: string][] = [
  [
    [1002, 1003, 1005, 1109, 1128, 1136],
    'This is not valid TypeScript. Look just before the mark for a missing bracket, quote or comma.',
  ],
  [[2304, 2552], 'Nothing has this name here. Check the spelling; a type parameter must be declared first, as in <T>.'],
  [[2307], 'Only the files that come with this kata can be imported.'],
  [[2314, 2707], 'This type is generic. Say what it holds, in angle brackets.'],
  [[2315, 2558], 'The type arguments do not match the type parameters that were declared.'],
  [[2322], 'The value does not fit the type promised for this place. Change the value or the promise.'],
  [[2339, 2551], 'The type does not promise this property. Narrow the value first, or constrain the type parameter.'],
  [[2344], 'This type argument does not meet the constraint after "extends".'],
  [[2345], 'The argument does not fit the parameter. Narrow it first, or correct the signature.'],
  [[2349], 'This value is not known to be a function.'],
  [[2355, 2366], 'Some path through this function ends without returning a value.'],
  [[2362, 2363, 2365], 'The operator does not work on these types. Narrow or convert them first.'],
  [[2367], 'The compiler sees no value that has both types. Check them; if they can overlap, use Object.is.'],
  [[2393, 2394], 'Overloads are signatures without bodies, then one implementation that can serve them all.'],
  [[2416, 2420, 2515], 'The class does not keep the promises of what it extends or implements.'],
  [[2531, 2532, 2533, 18047, 18048, 18049], 'The value may be missing. Check for that before you use it.'],
  [[2536, 7053], 'The compiler cannot tell that this key exists. Try a key of the type "keyof".'],
  [[2540, 2542, 4104], 'This is read-only. Work on a copy.'],
  [[2554, 2555], 'The number of arguments does not match the signature.'],
  [[2564], 'This field may never get a value. Give it one here or in the constructor.'],
  [[2571, 18046], 'An unknown value can be anything. Narrow it with typeof, instanceof or a guard.'],
  [[2584, 2591], 'Katas run without the APIs of Node and the browser.'],
  [[2636], 'The way this type parameter is used goes against its "in" or "out" mark.'],
  [[2693], 'Types are erased before the code runs. Pass in a value instead: a class, a factory or a guard.'],
  [[2739, 2740, 2741], 'The object lacks properties that its type requires.'],
  [[2769], 'The arguments fit none of the signatures. Compare them with the one that you meant.'],
  [[7005, 7006, 7008, 7019, 7031, 7034], 'The compiler cannot work out this type. Write it after a colon.'],
];

export interface Advised {
  diagnostics: Diagnostic[];
  /** Shown only with a verdict that fails. */
  advice: Advice[];
}

export async function advise(_kata: Kata, _compilation: Compilation, files: ParsedFile[]): Promise<Advised> {
  const errors = files.flatMap((file) => file.errors).slice(0, MAX_REPORTED);
  const diagnostics = errors.map((error): Diagnostic => {
    const advice = ERROR_ADVICE.find(([codes]) => codes.includes(error.code))?.[1];
    return { ...toDiagnostic(error), ...(advice && { advice }) };
  });
  const advice = diagnostics.flatMap(({ file, line, column, length, advice: message }) =>
    message ? [{ file, line, column, length, message }] : [],
  );
  return { diagnostics, advice };
}
