class CardError extends Error {}
class Expired extends CardError {
  year = 2020;
}
function advice(error: unknown): string {
  if (error instanceof CardError) return 'call the bank';
  if (error instanceof Expired) return 'use a new card';
  return 'try again';
}
const message = 'Too old'; // @vary 'Ended in May' | 'Not valid'
const error = new Expired(message);

console.log(String(error));
console.log(advice(error));
console.log(advice(new Error(message)));
