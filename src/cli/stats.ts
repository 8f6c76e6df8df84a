import { computeStats } from '../practice/stats.js';
import { report } from '../ui/output.js';
import { renderStats } from '../ui/stats.js';
import { type GlobalOptions, lookAround } from './context.js';

export async function run(options: GlobalOptions): Promise<void> {
  const { pack, progress } = await lookAround(options);
  const stats = computeStats(pack, progress);
  await report(options, stats, () => renderStats(stats));
}
