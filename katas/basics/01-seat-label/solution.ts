export function seatLabel(row: string, seat: number) {
  return `Row ${row}, seat ${seat}`;
}
