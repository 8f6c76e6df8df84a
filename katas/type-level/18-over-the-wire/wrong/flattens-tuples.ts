// Inferring one item type turns a tuple into an array of a union. A mapped type
// keeps each position.
type Method = (...args: never) => unknown;

type WireObject<T> = {
  [Key in keyof T as T[Key] extends Method ? never : Key]: Wire<T[Key]>;
};

export type Wire<T> = T extends { toJSON(): infer Sent }
  ? Wire<Sent>
  : T extends readonly (infer Item)[]
    ? Wire<Item>[]
    : T extends object
      ? WireObject<T>
      : T;
