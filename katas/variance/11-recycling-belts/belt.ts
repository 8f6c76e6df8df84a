export interface Glass {
  colour: string;
}

export interface Bottle extends Glass {
  millilitres: number;
}

export interface Belt<T> {
  /** Removes the oldest item. Gives undefined when there is none. */
  take: () => T | undefined;
  put: (item: T) => void;
}

export function beltOf<T>(...items: T[]): Belt<T> {
  return {
    take: () => items.shift(),
    put: (item) => {
      items.push(item);
    },
  };
}
