import { verifyPack } from '../authoring/verify.js';
import { openPackSource } from '../pack/source.js';
import { builtInPackPath } from '../support/install.js';
import { notify, progressBar, report } from '../ui/output.js';
import { renderVerification } from '../ui/verification.js';
export async function run(options: any, location?: string): Promise<boolean> {
  const result = await verifyPack(await openPackSource(location ?? builtInPackPath), {
    ...options,
    onProgress: progressBar('Verifying'),
  });
  await report(options, result, () => renderVerification(result, options.answers));
  return result.ok;
}
