type Method = (...args: never) => unknown;

type WireObject<T> = {
  [Key in keyof T as T[Key] extends Method ? never : Key]: Wire<T[Key]>;
};

export type Wire<T> = T extends { toJSON(): infer Sent }
  ? Wire<Sent>
  : T extends readonly unknown[]
    ? { [Index in keyof T]: Wire<T[Index]> }
    : T extends object
      ? WireObject<T>
      : T;
