import { get, set } from './editor.js';

export function install(): void {
  set('language', 'en');
}
