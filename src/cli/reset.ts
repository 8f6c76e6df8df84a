import { resetExercise } from '../practice/record.js';
import { report } from '../ui/output.js';
import { describeReset } from '../ui/wording.js';
import { chooseExercise, type GlobalOptions } from './context.js';

export async function run(options: GlobalOptions, id: string): Promise<void> {
  const exercise = await chooseExercise(options, id);
  const backup = await resetExercise(exercise);
  await report(options, { kata: exercise.kata.id, status: 'todo', backup }, () =>
    describeReset(exercise.kata.id, backup),
  );
}
