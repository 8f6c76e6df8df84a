import { defineBuiltIns } from '../host.js';
import { realGlobal } from '../stand-ins.js';
import { AbortController, AbortSignal } from './abort.js';
import { CustomEvent, Event, EventTarget } from './events.js';
import { URLSearchParams } from './search-params.js';
import { URL } from './url.js';

const classes = { AbortController, AbortSignal, CustomEvent, Event, EventTarget, URL, URLSearchParams };

for (const [name, type] of Object.entries(classes)) {
  // The bundler renames what has a global's name.
  Object.defineProperty(type, 'name', { value: name });
  Object.defineProperty(type.prototype, Symbol.toStringTag, { value: name, configurable: true });
}
defineBuiltIns(realGlobal, classes);
