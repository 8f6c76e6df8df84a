// The seat ends up inside a string, but callers pass it as a `number`.
export function seatLabel(row: string, seat: string) {
  return `Row ${row}, seat ${seat}`;
}
