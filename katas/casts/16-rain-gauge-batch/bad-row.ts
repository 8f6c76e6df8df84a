export class BadRow extends Error {
  constructor(readonly index: number) {
    super(`Row ${index} is not a reading`);
  }
}
