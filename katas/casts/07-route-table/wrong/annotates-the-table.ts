// An annotation checks the table, but then the variable has the annotated
// type, and which path is a function is forgotten.
import type { Routes } from './route.js';

export const routes: Routes = {
  list: { method: 'GET', path: '/recipes' },
  add: { method: 'POST', path: '/recipes' },
  show: { method: 'GET', path: (id) => `/recipes/${id}` },
  remove: { method: 'DELETE', path: (id) => `/recipes/${id}` },
};
