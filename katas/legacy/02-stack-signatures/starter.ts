export class Stack {
  readonly #items: any[] = [];

  get depth(): any {
    return this.#items.length;
  }

  push(item: any): any {
    return this.#items.push(item);
  }

  pop(): any {
    return this.#items.pop() ?? null;
  }

  map(change: (item: any) => any): any {
    const result = new Stack();
    for (const item of this.#items) result.push(change(item));
    return result;
  }
}

export function pour(from: any, to: any): any {
  from.map((item: any) => to.push(item));
  while (from.depth > 0) from.pop();
  return to;
}
