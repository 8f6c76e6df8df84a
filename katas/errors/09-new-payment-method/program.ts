type Method = 'card' | 'cash' | 'voucher';
function unexpected(value: never): never { throw new Error(value); }

function fee(method: Method): number {
  if (method === 'card') return 2;
  if (method === 'cash') return 0;
  return unexpected(method);
}
function label(method: Method): string {
  return method === 'card' ? 'Card' : 'Cash';
}
function log(method: Method): void {
  if (method === 'card') console.log('by card');
  else if (method === 'cash') console.log('in cash');
}
