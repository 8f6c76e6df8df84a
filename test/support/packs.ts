export const kataMd = (kind, settings = '', more = '') =>
  `---\ntitle: Sample\nkind: ${kind}\ndifficulty: 1\n${settings}\n---\nThe task.\n\n${more}\n## Hint\nA hint.\n\n## Explanation\nThe reason.\n`;

/** The files of ./pack, with these katas, each a set of files, in the track "track". */
export function packWith(katas) {
  const files = Object.entries(katas).flatMap(([id, own], index) =>
    Object.entries(own).map(([name, text]) => [`pack/track/${String(index + 1).padStart(2, '0')}-${id}/${name}`, text]),
  );
  return {
    'pack/pack.yaml': 'format: 1\ntitle: Sample\ntracks: [{ id: track, title: Track }]\n',
    ...Object.fromEntries(files),
  };
}
