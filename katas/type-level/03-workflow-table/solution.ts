type Workflow = Record<string, readonly string[]>;

export type Next<
  Table extends Workflow,
  From extends keyof Table,
> = Table[From][number];

export function move<
  Table extends Workflow,
  From extends keyof Table,
  To extends Next<Table, From>,
>(table: Table, from: From, to: To): To {
  if (!table[from].includes(to)) {
    throw new RangeError(`Cannot move to ${to}`);
  }
  return to;
}
