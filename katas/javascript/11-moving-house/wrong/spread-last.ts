// The last value for a name wins, so the old city replaces the new one.
type Customer = {
  name: string;
  address: { city: string; country: string };
  pastCities: string[];
};

export function moveTo(customer: Customer, city: string): Customer {
  const { address, pastCities } = customer;
  return {
    ...customer,
    address: { city, ...address },
    pastCities: [...pastCities, address.city],
  };
}
