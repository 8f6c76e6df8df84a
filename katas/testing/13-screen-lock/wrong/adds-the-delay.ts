// A touch adds a whole delay to the time that was left.
export interface AutoLock {
  touch(): void;
  cancel(): void;
}

export function autoLock(delay: number, lock: () => void): AutoLock {
  let isOver = false;
  const fire = () => {
    isOver = true;
    lock();
  };
  let due = Date.now();
  const wait = () => setTimeout(fire, (due += delay) - Date.now());
  let timer = wait();
  return {
    touch() {
      if (isOver) return;
      clearTimeout(timer);
      timer = wait();
    },
    cancel() {
      isOver = true;
      clearTimeout(timer);
    },
  };
}
