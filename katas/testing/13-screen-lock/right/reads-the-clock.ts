// A touch only notes the time. When the timer fires, it waits for the rest.
export interface AutoLock {
  touch(): void;
  cancel(): void;
}

export function autoLock(delay: number, lock: () => void): AutoLock {
  let due = Date.now() + delay;
  let timer = setTimeout(look, delay);
  function look(): void {
    if (Date.now() >= due) lock();
    else timer = setTimeout(look, due - Date.now());
  }
  return {
    touch: () => void (due = Date.now() + delay),
    cancel: () => clearTimeout(timer),
  };
}
