export function seatLabel(row, seat) {
  return `Row ${row}, seat ${seat}`;
}
