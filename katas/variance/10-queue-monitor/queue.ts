export interface Queue<T> {
  readonly name: string;
  size: () => number;
  peek: () => T | undefined;
  add: (item: T) => void;
}

export function queueOf<T>(name: string, items: T[]): Queue<T> {
  const waiting = [...items];
  return {
    name,
    size: () => waiting.length,
    peek: () => waiting[0],
    add: (item) => {
      waiting.push(item);
    },
  };
}
