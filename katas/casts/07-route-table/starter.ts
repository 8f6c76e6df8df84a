import type { Routes } from './route.js';

export const routes = {
  list: { method: 'GET', path: '/recipes' },
  add: { method: 'POST', path: '/recipes' },
  show: { method: 'GET', path: (id) => `/recipes/${id}` },
} as Routes;
