// It never clears a timer. It ignores those that are out of date.
export interface AutoLock {
  touch(): void;
  cancel(): void;
}

export function autoLock(delay: number, lock: () => void): AutoLock {
  let isOver = false;
  let latest = 0;
  const touch = () => {
    const mine = ++latest;
    setTimeout(() => {
      if (isOver || mine !== latest) return;
      isOver = true;
      lock();
    }, delay);
  };
  touch();
  return { touch, cancel: () => void (isOver = true) };
}
