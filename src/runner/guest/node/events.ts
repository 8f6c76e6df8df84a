// The slash names the npm package, not Node's module.
// @ts-expect-error Its types are those of Node's module.
import EventEmitter from 'events/events.js';

export default EventEmitter as typeof import('node:events');
