/** The value of a parameter in a query such as `page=2&tag=soup`. */
export function param(query: string, name: string): string;
