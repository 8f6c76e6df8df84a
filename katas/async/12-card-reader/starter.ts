/** Where `error` is `null`, the compiler knows that `value` is a `T`. */
export type Done<T> = (
  ...report: [error: Error, value: undefined] | [error: null, value: T]
) => void;

export async function promised<T>(
  start: (done: Done<T>) => void,
): Promise<T | undefined> {
  let result: T | undefined;
  start((error, value) => {
    if (error === null) result = value;
  });
  return result;
}
