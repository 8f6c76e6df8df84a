export let level = 1;

export function zoomIn(): void {
  level += 1;
}
