// JSON leaves functions out, so their keys must go from the type too.
type Method = (...args: never) => unknown;

type WireObject<T> = {
  [Key in keyof T]: Wire<T[Key]>;
};

export type Wire<T> = T extends { toJSON(): infer Sent }
  ? Wire<Sent>
  : T extends readonly unknown[]
    ? { [Index in keyof T]: Wire<T[Index]> }
    : T extends object
      ? WireObject<T>
      : T;
