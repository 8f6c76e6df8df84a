export interface Route {
  method: 'GET' | 'POST' | 'DELETE';
  path: string | ((id: number) => string);
}

export type Routes = Record<'list' | 'add' | 'show' | 'remove', Route>;
