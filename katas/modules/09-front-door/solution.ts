export { default as distance, type Point } from './distance.js';
export type { TileCache } from './tiles.js';
export * from './zoom.js';
