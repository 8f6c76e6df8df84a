// It has one timer, which each touch replaces.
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
  const wait = () => setTimeout(fire, delay);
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
