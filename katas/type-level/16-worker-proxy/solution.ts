type Method = (...args: never) => unknown;

type Async<F> = F extends (...args: infer Args) => infer Result
  ? (...args: Args) => Promise<Awaited<Result>>
  : never;

export type Remote<Service> = {
  [Key in keyof Service as Service[Key] extends Method
    ? Key
    : never]: Async<Service[Key]>;
};
