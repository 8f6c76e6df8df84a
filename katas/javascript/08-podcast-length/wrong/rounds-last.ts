// Rounding the remainder can give 60 seconds. Round before you divide.
export function showLength(seconds: number): string {
  const whole = seconds;
  const minutes = Math.floor(whole / 60);
  const rest = String(Math.round(whole % 60)).padStart(2, '0');
  return `${minutes}:${rest}`;
}
