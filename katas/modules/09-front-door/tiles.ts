import { started } from './started.js';

started.push('tiles');

export class TileCache {
  size = 0;
}
