import * as fastCheck from 'fast-check';

// Every attempt meets the same inputs.
fastCheck.configureGlobal({ seed: 1 });

export default { ...fastCheck };
