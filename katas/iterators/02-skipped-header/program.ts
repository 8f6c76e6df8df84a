const rows = ['name', 'Ana', 'Bo']; // @vary ['city', 'Lima'] | ['id', 'k1', 'k2', 'k3'] | ['day', 'Mon', 'Tue']
const reader = rows.values();
const other = rows.values();

reader.next();
console.log([...reader].join(' '));
console.log(reader.next().value, other.next().value);

const single = ['total'].values();
console.log(single.next().done, single.next().done);
