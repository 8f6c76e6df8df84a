/**
 * V8 optimises the engine in the background, and Node cannot exit until that is done: longer than a whole check.
 * The filter names a function that does not exist. It is lifted between jobs, because it also voids stored bytecode.
 */
export function holdOptimiser(isHeld: boolean): void {
  process.getBuiltinModule('node:v8').setFlagsFromString(`--wasm-tier-up-filter=${isHeld ? 999_999 : -1}`);
}
