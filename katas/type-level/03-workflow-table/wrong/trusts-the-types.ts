// When `from` is a union, the types allow a move that is legal for only one
// of its members. The run-time check is still needed.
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
  return to;
}
