// A new constant holds the value of one moment.
export { default as distance, type Point } from './distance.js';
export type { TileCache } from './tiles.js';
import * as zoom from './zoom.js';

export const { level, zoomIn } = zoom;
