function row<T>(...cells: T[]): T[] {
  return cells;
}

const cells = [7, 'kg'];

row(7, 2.5); // @vary 2.5 -> true
row(7, 'kg');
row(7, null);
row(...cells);
row<number | string>(7, 'kg');
row(new Date(), /kg/); // @vary /kg/ -> undefined
row({ amount: 7 }, { unit: 'kg' });
