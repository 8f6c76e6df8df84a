export class Dog { name = 'Rex'; }
export interface Owner { dogs: Dog[] }
export const LIMIT: number = 12;
