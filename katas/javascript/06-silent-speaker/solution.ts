type Settings = {
  sound?: { device?: string | null; volume?: number };
};

export function soundLabel(settings: Settings): string {
  const device = settings.sound?.device ?? 'Speaker';
  const volume = settings.sound?.volume ?? 50;
  return `${device} at ${volume}`;
}
