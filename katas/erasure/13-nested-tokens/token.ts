/** A value that stands for the type T at run time. */
export interface Token<T> {
  readonly name: string;
  readonly is: (value: unknown) => value is T;
}

export const text: Token<string> = {
  name: 'string',
  is: (value) => typeof value === 'string',
};

export const number: Token<number> = {
  name: 'number',
  is: (value) => typeof value === 'number',
};
