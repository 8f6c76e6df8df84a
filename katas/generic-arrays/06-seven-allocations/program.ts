function allocate<T>(size: number, sample: T): void {
  const a: T[] = new T[size];
  const b: T[] = new Array<T>(size);
  const c: T[] = new Array<unknown>(size); // @vary unknown -> never
  const d: T[] = new Array<T>(size).fill(null); // @vary null -> sample
  const e: T[] = Array.from({ length: size });
  const f: T[] = Array.from({ length: size }, () => sample);
  const g: Set<T>[] = new Array<Set<T>>(size);
}
