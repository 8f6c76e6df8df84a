import { options, render, type VNode } from 'preact';
import { errorMessage } from '../../../support/errors.js';
import { Dialogs } from './dialogs.js';
import { Banners, Header } from './header.js';
import { onKey } from './keys.js';
import { MarksPanel } from './marks-panel.js';
import { isSaving, refresh } from './saving.js';
import { failure } from './state.js';
import { Students } from './students.js';
import { Work } from './work.js';

const REFRESH_MS = 2000;

function Page(): VNode {
  return (
    <>
      <Header />
      <Students />
      <main>
        <Banners />
        <Work />
      </main>
      <MarksPanel />
      <Dialogs />
    </>
  );
}

async function keepFresh(lastFailure = ''): Promise<void> {
  const reason = await refresh().then(() => '', errorMessage);
  // A mark that was not saved stays on show until the marker has dealt with it.
  if (failure.value === lastFailure || !failure.value) failure.value = reason;
  setTimeout(keepFresh, REFRESH_MS, reason);
}

// Drawn before the next key is read, however fast the marker types.
options.debounceRendering = (draw) => queueMicrotask(draw);
addEventListener('keydown', onKey);
addEventListener('beforeunload', (event) => isSaving() && event.preventDefault());
render(<Page />, document.body);
keepFresh();
