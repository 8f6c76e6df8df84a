// It makes no copy when there is nothing to add.
export interface Order {
  customer: { name: string };
  size: number;
  toppings: string[];
  note?: string;
}

export function withTopping(order: Order, topping: string): Order {
  if (order.toppings.includes(topping)) return order;
  const toppings = [...order.toppings];
  if (!toppings.includes(topping)) toppings.push(topping);
  return { ...order, toppings };
}
