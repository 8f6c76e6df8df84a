import { takeHint } from '../practice/record.js';
import { renderHints } from '../ui/kata-view.js';
import { report } from '../ui/output.js';
import { chooseExercise, type ExerciseOptions } from './choose.js';

export async function run(options: ExerciseOptions, id?: string): Promise<void> {
  const exercise = await chooseExercise(options, id);
  const { kata } = exercise;
  const hints = await takeHint(exercise);
  await report(options, { kata: kata.id, hints, total: kata.hints.length }, () => renderHints(kata, hints));
}
