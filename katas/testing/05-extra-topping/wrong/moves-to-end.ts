// A topping that is there already does not keep its place.
export interface Order {
  customer: { name: string };
  size: number;
  toppings: string[];
  note?: string;
}

export function withTopping(order: Order, topping: string): Order {
  const toppings = order.toppings.filter((other) => other !== topping);
  if (!toppings.includes(topping)) toppings.push(topping);
  return { ...order, toppings };
}
