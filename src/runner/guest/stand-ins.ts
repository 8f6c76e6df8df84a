// The build puts these in place of the globals that bundled libraries mention. Their state thus stays out of the
// learner's reach, and nothing here shows as a global in the sandbox.

export const realGlobal: typeof globalThis = Function('return this')();

const libraryGlobal: object = Object.create(realGlobal, { Atomics: { value: {} } });

export { libraryGlobal as globalThis, libraryGlobal as self };
