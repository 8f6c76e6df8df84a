// `push` changes the array that the old customer still uses.
type Customer = {
  name: string;
  address: { city: string; country: string };
  pastCities: string[];
};

export function moveTo(customer: Customer, city: string): Customer {
  const { address, pastCities } = customer;
  pastCities.push(address.city);
  return {
    ...customer,
    address: { ...address, city },
    pastCities,
  };
}
