import { z } from 'zod';

const trip = z.object({ rider: z.string(), minutes: z.number() });

export type Trip = z.infer<typeof trip>;

export function parseTrips(text: string): Trip[] {
  throw new Error('Not written yet');
}
