interface Printer {
  name: string;
}
const office: Printer = { name: 'Office' };
interface Printer {
  trays: number;
}
const count = 2; // @vary 'two' | [1, 2]
const hall: Printer = { trays: 1 };
const shop: Printer = { name: 'Shop', trays: count };
console.log(office.trays, hall.name);
