import { countedTests, isClean, passedTests, type Verdict, weightOf } from '../../runner/verdict.js';
import { rounded } from '../../support/numbers.js';
import { plural, printable } from '../../support/text.js';
import type { Credit, KataScore } from '../score/kata-scores.js';

/** For a kata whose score is its verdict's. */
function plainCredit(verdict: Verdict): Credit {
  const [passed, total] = [weightOf(passedTests(verdict)), weightOf(countedTests(verdict))];
  return { passed, total, byStarter: 0, factor: isClean(verdict) ? 1 : 0 };
}

/** How the tests became points. Nothing for full points, which explain themselves. */
export function explainCredit({ score, maxScore, attempt }: KataScore): string | undefined {
  if (!attempt || score === maxScore || attempt.verdict.tests.length === 0) return undefined;
  const { verdict, credit = plainCredit(verdict) } = attempt;
  const { passed, byStarter, total, factor } = credit;
  const points = `${score} of ${plural(maxScore, 'point')}`;
  if (factor === 0) return `Work that does not compile or breaks a rule earns nothing: ${points}.`;
  const gate = !attempt.credit && verdict.tests.find(({ weight, status }) => weight === 0 && status === 'failed');
  if (gate && score === 0) return `Nothing is earned while "${printable(gate.name)}" fails: ${points}.`;

  const weights = verdict.tests.map(({ weight = 1 }) => weight);
  const counted = `${plural(total, 'test')}${weights.includes(0) ? ' with points' : ''}`;
  const passing = weights.some((weight) => weight !== 0 && weight !== 1)
    ? `By weight, ${rounded(passed)} of ${rounded(total)} pass.`
    : `${passed} of ${counted} ${passed === 1 ? 'passes' : 'pass'}.`;
  const [earned, earnable] = [rounded(Math.max(passed - byStarter, 0)), rounded(total - byStarter)];
  if (earnable <= 0)
    return `${passing} The starter passes them too, so only work that passes whole earns anything: ${points}.`;
  const sentences = [
    passing,
    byStarter > 0 && `The starter already passes ${rounded(byStarter)}, so the points are for the other ${earnable}.`,
    factor < 1 && `Work that does not compile or breaks a rule keeps ${rounded(factor * 100)}%.`,
    `${earned}/${earnable} x ${maxScore}${factor < 1 ? ` x ${factor}` : ''} = ${points}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
