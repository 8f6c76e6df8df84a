// The slash names the npm package, not Node's module.
import { Buffer } from 'buffer/index.js';

export default { Buffer };
