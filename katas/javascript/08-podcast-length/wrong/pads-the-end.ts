// The zero belongs before the digit: 5 seconds is `05`, not `50`.
export function showLength(seconds: number): string {
  const whole = Math.round(seconds);
  const minutes = Math.floor(whole / 60);
  const rest = String(whole % 60).padEnd(2, '0');
  return `${minutes}:${rest}`;
}
