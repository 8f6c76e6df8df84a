// Optional properties in one object type are not tied to the status. Each
// status needs an object type of its own, joined with `|`.
export type Departure = {
  status: 'on-time' | 'late' | 'cancelled';
  platform?: number;
  minutes?: number;
  reason?: string;
};

export function announce(train: Departure): string {
  switch (train.status) {
    case 'on-time':
      return `Platform ${train.platform}`;
    case 'late':
      return `Platform ${train.platform}, ${train.minutes} min late`;
    case 'cancelled':
      return `Cancelled: ${train.reason}`;
  }
}
