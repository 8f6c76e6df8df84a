// `Date` is not a special case: JSON calls `toJSON` on anything that has one.
type Method = (...args: never) => unknown;

type WireObject<T> = {
  [Key in keyof T as T[Key] extends Method ? never : Key]: Wire<T[Key]>;
};

export type Wire<T> = T extends Date
  ? string
  : T extends readonly unknown[]
    ? { [Index in keyof T]: Wire<T[Index]> }
    : T extends object
      ? WireObject<T>
      : T;
