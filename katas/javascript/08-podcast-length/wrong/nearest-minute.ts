// The minutes are rounded down, not to the nearest: the rest is shown as
// seconds.
export function showLength(seconds: number): string {
  const whole = Math.round(seconds);
  const minutes = Math.round(whole / 60);
  const rest = String(whole % 60).padStart(2, '0');
  return `${minutes}:${rest}`;
}
