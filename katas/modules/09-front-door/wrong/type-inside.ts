// With `type` inside the braces, the line stays and the file runs.
export { default as distance, type Point } from './distance.js';
export { type TileCache } from './tiles.js';
export * from './zoom.js';
