export type Service = string;

export function postage(service: Service): number {
  if (service === 'expres') return 720;
  if (service === 'standard') return 390;
  return 250;
}
