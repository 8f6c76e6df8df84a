// A topping can be listed twice.
export interface Order {
  customer: { name: string };
  size: number;
  toppings: string[];
  note?: string;
}

export function withTopping(order: Order, topping: string): Order {
  const toppings = [...order.toppings];
  toppings.push(topping);
  return { ...order, toppings };
}
