async function cook(dish: string, ms: number): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, ms));
  if (dish === 'sauce') throw new Error('Burnt');
  console.log(dish);
}
const time = 300; // @vary 20 | 700

try {
  const dishes = [cook('rice', 500), cook('sauce', time), cook('peas', 150)];
  await Promise.all(dishes);
  console.log('served');
} catch {
  console.log('sorry');
}
