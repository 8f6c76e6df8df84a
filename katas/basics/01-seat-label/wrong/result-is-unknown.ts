// A result typed `unknown` is of no use to callers. Leave the return type
// out, and the compiler infers `string`.
export function seatLabel(row: string, seat: number): unknown {
  return `Row ${row}, seat ${seat}`;
}
