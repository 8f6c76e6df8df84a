import type { VNode } from 'preact';
import { CommentDialog, ReusableDialog } from './comment-dialogs.js';
import { SHORTCUTS } from './keys.js';
import { Modal } from './modal.js';
import { ShareDialog } from './share-dialog.js';
import { dialog } from './state.js';

const KEY_NAMES: Record<string, string> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
};

export function Dialogs(): VNode | null {
  const open = dialog.value;
  if (open?.type === 'comment') return <CommentDialog {...open} />;
  if (open?.type === 'reusable') return <ReusableDialog versions={open.versions} />;
  if (open?.type === 'share') return <ShareDialog />;
  return open ? <Help /> : null;
}

function Help(): VNode {
  const rows = [{ keys: ['0–9', 'Enter'], does: 'Type points for the criterion' }, ...SHORTCUTS];
  return (
    <Modal title="Keys">
      <dl class="keys">
        {rows.map(({ keys, does }) => (
          <div key={does}>
            <dt>
              {keys.map((key) => (
                <kbd key={key}>{KEY_NAMES[key] ?? key}</kbd>
              ))}
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
    </Modal>
  );
}
