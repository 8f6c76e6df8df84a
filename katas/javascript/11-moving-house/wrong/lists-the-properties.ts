// A list of properties written by hand loses those that the type does not name.
type Customer = {
  name: string;
  address: { city: string; country: string };
  pastCities: string[];
};

export function moveTo(customer: Customer, city: string): Customer {
  const { address, pastCities } = customer;
  return {
    name: customer.name,
    address: { ...address, city },
    pastCities: [...pastCities, address.city],
  };
}
