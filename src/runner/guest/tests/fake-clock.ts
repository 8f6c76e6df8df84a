import { withGlobal } from '@sinonjs/fake-timers';

export default { withGlobal };
