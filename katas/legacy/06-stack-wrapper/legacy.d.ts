export interface OldStack {
  readonly depth: number;
  push(item: any): number;
  pop(): any;
  peek(): any;
}

export function createStack(): OldStack;
