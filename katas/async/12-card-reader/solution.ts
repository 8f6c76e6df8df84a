/** Where `error` is `null`, the compiler knows that `value` is a `T`. */
export type Done<T> = (
  ...report: [error: Error, value: undefined] | [error: null, value: T]
) => void;

export function promised<T>(start: (done: Done<T>) => void): Promise<T> {
  return new Promise((resolve, reject) => {
    start((error, value) => {
      if (error === null) resolve(value);
      else reject(error);
    });
  });
}
