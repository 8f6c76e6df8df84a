import { z } from 'zod';

const trip = z.object({ rider: z.string().min(1), minutes: z.number().int().min(1) });

export type Trip = z.infer<typeof trip>;

export function parseTrips(text: string): Trip[] {
  return z.array(trip).parse(JSON.parse(text));
}
