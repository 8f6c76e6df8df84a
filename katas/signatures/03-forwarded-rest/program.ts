function log(...values: unknown[]): void {
  console.log(values.length);
  values.length = 0;
}

function warn(...values: unknown[]): void {
  log('warning', values);
}

const tags = ['disk', 'full', 'sda']; // @vary ['net', 'down'] | ['cpu', 'hot', 'fan', 'off'] | ['db', 'slow', 'read', 'lock', 'eu']

log(tags);
log(...tags);
warn(...tags);
console.log(tags.length);
