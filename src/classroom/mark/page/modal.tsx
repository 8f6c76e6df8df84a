import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { dialog, failure } from './state.js';

export const close = (): void => {
  dialog.value = undefined;
};

interface Props {
  title: string;
  children: ComponentChildren;
  /** Gives whether it was saved. If not, the dialog stays, with all that was typed. */
  onSubmit?: () => Promise<boolean>;
  action?: string;
  isReady?: boolean;
}

export function Modal({ title, children, onSubmit, action = 'Save', isReady = true }: Props): VNode {
  const element = useRef<HTMLDialogElement>(null);
  const [phase, setPhase] = useState<'open' | 'saving' | 'failed'>('open');
  useLayoutEffect(() => element.current?.showModal(), []);
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (!onSubmit || !isReady || phase === 'saving') return;
    setPhase('saving');
    if (await onSubmit()) close();
    else setPhase('failed');
  };
  const submitOnEnter = (event: KeyboardEvent & { currentTarget: HTMLFormElement }): void => {
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing || event.target instanceof HTMLButtonElement)
      return;
    event.preventDefault();
    event.currentTarget.requestSubmit();
  };
  return (
    <dialog ref={element} aria-label={title} onCancel={close} onClose={close}>
      <form onSubmit={submit} onKeyDown={submitOnEnter}>
        <h2>{title}</h2>
        {children}
        {phase === 'failed' && (
          <p role="alert" class="note problem">
            {failure.value}
          </p>
        )}
        <div class="buttons">
          {onSubmit && (
            <button type="submit" class="primary" disabled={!isReady}>
              {action} <kbd>Enter</kbd>
            </button>
          )}
          <button type="button" onClick={close}>
            {onSubmit ? 'Cancel' : 'Close'} <kbd>Esc</kbd>
          </button>
        </div>
      </form>
    </dialog>
  );
}
