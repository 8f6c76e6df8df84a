export type Departure = {
  status: 'on-time' | 'late' | 'cancelled';
  platform?: number;
  minutes?: number;
  reason?: string;
};

export function announce(train: Departure): string {
  return `Platform ${train.platform}`;
}
