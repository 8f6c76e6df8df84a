// With no type to guide it, the compiler widens 'GET' to `string`, and the
// table is no longer a `Routes`.
export const routes = {
  list: { method: 'GET', path: '/recipes' },
  add: { method: 'POST', path: '/recipes' },
  show: { method: 'GET', path: (id: number) => `/recipes/${id}` },
  remove: { method: 'DELETE', path: (id: number) => `/recipes/${id}` },
};
