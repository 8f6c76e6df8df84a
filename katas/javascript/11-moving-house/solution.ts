type Customer = {
  name: string;
  address: { city: string; country: string };
  pastCities: string[];
};

export function moveTo(customer: Customer, city: string): Customer {
  const { address, pastCities } = customer;
  return {
    ...customer,
    address: { ...address, city },
    pastCities: [...pastCities, address.city],
  };
}
