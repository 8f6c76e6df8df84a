// A default in a pattern replaces `undefined`, but not `null`.
type Settings = {
  sound?: { device?: string | null; volume?: number };
};

export function soundLabel(settings: Settings): string {
  const { device = 'Speaker' } = settings.sound ?? {};
  const volume = settings.sound?.volume ?? 50;
  return `${device} at ${volume}`;
}
