// A property of type `never` is still a key. Filter in an `as` clause.
type Method = (...args: never) => unknown;

type Async<F> = F extends (...args: infer Args) => infer Result
  ? (...args: Args) => Promise<Awaited<Result>>
  : never;

export type Remote<Service> = {
  [Key in keyof Service]: Async<Service[Key]>;
};
