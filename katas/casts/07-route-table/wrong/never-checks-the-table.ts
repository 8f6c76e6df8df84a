// `as const` keeps the exact types, but nothing compares the table with
// `Routes`. The next missing route would not be reported.


export const routes = {
  list: { method: 'GET', path: '/recipes' },
  add: { method: 'POST', path: '/recipes' },
  show: { method: 'GET', path: (id: number) => `/recipes/${id}` },
  remove: { method: 'DELETE', path: (id: number) => `/recipes/${id}` },
} as const;
