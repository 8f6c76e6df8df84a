export class Stack<T> {
  readonly #items: any[] = [];

  get depth(): number {
    return this.#items.length;
  }

  push(item: T): number {
    return this.#items.push(item);
  }

  pop(): T | null {
    return this.#items.pop() ?? null;
  }

  map<U>(change: (item: T) => U): Stack<U> {
    const result = new Stack<U>();
    for (const item of this.#items) result.push(change(item));
    return result;
  }
}

export function pour<T>(from: Stack<T>, to: Stack<T>): Stack<T> {
  from.map((item) => to.push(item));
  while (from.depth > 0) from.pop();
  return to;
}
