type Items<List> = List extends `${infer Head}, ${infer Tail}`
  ? Head | Items<Tail>
  : List;

type Source<Item> = Item extends `${infer Column} as ${string}`
  ? Column
  : Item;

type Name<Item> = Item extends `${string} as ${infer Alias}`
  ? Alias
  : Item & string;

type Selected<Row, List> = {
  [Item in Items<List> as Name<Item>]: Row[Source<Item> & keyof Row];
};

type Unknowns<Row, List> = Exclude<Source<Items<List>>, keyof Row>;

type Checked<Row, List> = [Unknowns<Row, List>] extends [never]
  ? List
  : `Unknown column: ${Unknowns<Row, List> & string}`;

export function select<Row extends object, List extends string>( // @equivalent the task does not ask to refuse a primitive
  rows: readonly Row[],
  list: Checked<Row, List>,
): Selected<Row, List>[] {
  const items = list.split(', ').map((item) => item.split(' as '));
  return rows.map((row) => {
    const entries = items.map(([column, name = column]) => [
      name,
      row[column as keyof Row],
    ]);
    return Object.fromEntries(entries) as Selected<Row, List>;
  });
}
