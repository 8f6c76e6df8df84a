// The last `return` serves a service too. Economy belongs in the union, though
// the function never names it.
export type Service = 'standard' | 'express';

export function postage(service: Service): number {
  if (service === 'express') return 720;
  if (service === 'standard') return 390;
  return 250;
}
