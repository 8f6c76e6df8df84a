// The result is a new object, but look inside it.
export interface Order {
  customer: { name: string };
  size: number;
  toppings: string[];
  note?: string;
}

export function withTopping(order: Order, topping: string): Order {
  const toppings = order.toppings;
  if (!toppings.includes(topping)) toppings.push(topping);
  return { ...order, toppings };
}
