/** `path` says where the value was found, as in `day[2].port`. */
export type Decoder<T> = (value: unknown, path: string) => T;

export class DecodeError extends Error {
  constructor(
    readonly path: string,
    expected: string,
  ) {
    super(`${path} should be ${expected}`);
  }
}
