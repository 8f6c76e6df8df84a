import { get, set } from './editor.js';

declare module './editor.js' {
  interface Settings {
    language: 'en' | 'fr';
    ignored: string[];
  }
}

export function install(): void {
  set('language', get('language') ?? 'en');
  set('ignored', get('ignored') ?? []);
}
