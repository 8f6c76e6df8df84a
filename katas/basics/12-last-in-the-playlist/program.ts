type Player = { current: string | undefined; queue: string[] };

function skip(player: Player): void {
  player.current = player.queue.shift();
}

function skipThree(player: Player): void {
  if (player.current === undefined) return;
  for (let i = 0; i < 3; i++) {
    skip(player);
    console.log(player.current.toUpperCase());
  }
}

const queue = ['tide', 'moss']; // @vary ['ember'] | ['fog', 'kite'] | ['north'] | ['salt', 'echo']
skipThree({ current: 'dawn', queue });
console.log('done');
