export * from './distance.js';
export * from './tiles.js';
