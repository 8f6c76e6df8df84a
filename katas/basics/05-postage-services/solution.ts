export type Service = 'economy' | 'standard' | 'express';

export function postage(service: Service): number {
  if (service === 'express') return 720;
  if (service === 'standard') return 390;
  return 250;
}
