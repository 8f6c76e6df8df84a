// Promises flatten at run time, but `Promise<Promise<T>>` does not flatten as a
// type. Unwrap the result first.
type Method = (...args: never) => unknown;

type Async<F> = F extends (...args: infer Args) => infer Result
  ? (...args: Args) => Promise<Result>
  : never;

export type Remote<Service> = {
  [Key in keyof Service as Service[Key] extends Method
    ? Key
    : never]: Async<Service[Key]>;
};
