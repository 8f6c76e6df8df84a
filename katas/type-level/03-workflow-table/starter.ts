type Workflow = Record<string, readonly string[]>;

export type Next<Table extends Workflow, From> = string;

export function move(table: Workflow, from: string, to: string) {
  if (!table[from].includes(to)) {
    throw new RangeError(`Cannot move to ${to}`);
  }
  return to;
}
