export type Departure =
  | { status: 'on-time'; platform: number }
  | { status: 'late'; platform: number; minutes: number }
  | { status: 'cancelled'; reason: string };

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
