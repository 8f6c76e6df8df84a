// Makes the engine's globals behave as Node's do. Libraries look at the globals as they load, so this comes first.
import './descriptors.js';
import './web/globals.js';
import { setSafeTimers } from '@vitest/utils/timers';
import { SUBJECT_MARKER } from '../sandbox/protocol.js';
import { installConsole } from './console.js';
import { installErrors } from './errors.js';
import { defineBuiltIns } from './host.js';
import { installIntl } from './intl.js';
import { trackIterators } from './previews.js';
import { installSort } from './sort.js';
import { hideSources } from './sources.js';
import { realGlobal } from './stand-ins.js';
import { installTimers } from './timers.js';

for (const install of [
  installConsole,
  installErrors,
  installIntl,
  installSort,
  installTimers,
  trackIterators,
  hideSources,
])
  install();
defineBuiltIns(realGlobal, { [SUBJECT_MARKER]: 0 });
setSafeTimers();
