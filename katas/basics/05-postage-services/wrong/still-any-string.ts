// While `string` is part of the type, every string is allowed, and the next
// misspelling will get through as well.
export type Service = 'economy' | 'standard' | 'express' | string;

export function postage(service: Service): number {
  if (service === 'express') return 720;
  if (service === 'standard') return 390;
  return 250;
}
