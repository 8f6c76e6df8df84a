// The type of text is `string`, with a small s. `String` is the type of a
// wrapper object that you will hardly ever need.
export function seatLabel(row: String, seat: number) {
  return `Row ${row}, seat ${seat}`;
}
