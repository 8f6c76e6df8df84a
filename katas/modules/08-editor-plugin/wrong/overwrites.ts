// The user may have chosen before the plug-in is installed.
import { get, set } from './editor.js';

declare module './editor.js' {
  interface Settings {
    language: 'en' | 'fr';
    ignored: string[];
  }
}

export function install(): void {
  set('language', 'en');
  set('ignored', get('ignored') ?? []);
}
