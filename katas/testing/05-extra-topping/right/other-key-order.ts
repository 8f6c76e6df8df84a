// The properties of its result are in another order.
export interface Order {
  customer: { name: string };
  size: number;
  toppings: string[];
  note?: string;
}

export function withTopping(order: Order, topping: string): Order {
  const toppings = [...order.toppings];
  if (!toppings.includes(topping)) toppings.push(topping);
  const { toppings: _, ...others } = order;
  return { toppings, ...others };
}
