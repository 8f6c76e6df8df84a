// A `throw` in a later callback goes to its caller, not to the promise.
/** Where `error` is `null`, the compiler knows that `value` is a `T`. */
export type Done<T> = (
  ...report: [error: Error, value: undefined] | [error: null, value: T]
) => void;

export function promised<T>(start: (done: Done<T>) => void): Promise<T> {
  return new Promise((resolve) => {
    start((error, value) => {
      if (error === null) resolve(value);
      else throw error;
    });
  });
}
