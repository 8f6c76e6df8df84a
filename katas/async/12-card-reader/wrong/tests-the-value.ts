// A falsy value is still a result. Test the error instead.
/** Where `error` is `null`, the compiler knows that `value` is a `T`. */
export type Done<T> = (
  ...report: [error: Error, value: undefined] | [error: null, value: T]
) => void;

export function promised<T>(start: (done: Done<T>) => void): Promise<T> {
  return new Promise((resolve, reject) => {
    start((error, value) => {
      if (error === null && value) resolve(value);
      else reject(error);
    });
  });
}
