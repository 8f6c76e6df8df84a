type Customer = {
  name: string;
  address: { city: string; country: string };
  pastCities: string[];
};

export function moveTo(customer: Customer, city: string): Customer {
  const moved = { ...customer };
  moved.pastCities.push(moved.address.city);
  moved.address.city = city;
  return moved;
}
