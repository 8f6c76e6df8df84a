import { attemptText } from '../kata/attempt.js';
import type { KindModule } from './kind.js';
import { quizFiles } from './quiz-files.js';

export const spot: KindModule = {
  summary: 'name the lines that do not compile',
  template: async () => (await import('./templates.js')).SPOT_TEMPLATE,
  ...quizFiles('spot'),
  async judge(kata, attempt, tools) {
    const { judgeAnswer, mistakeInSpotting } = await import('../runner/judge-quiz.js');
    return judgeAnswer(kata, attemptText(attempt), await tools.solve(kata), mistakeInSpotting);
  },
  verify: async (kata, judge) => (await import('./verify/quiz.js')).verifyQuiz(kata, judge),
  quiz: {
    form: 'Type the lines that the compiler rejects, such as "3 7", or "none".',
    isMultiline: false,
    formProblem: async (answer) => (await import('../runner/answers.js')).lineListProblem(answer),
    solve: async (kata, tools) => (await import('../runner/judge-quiz.js')).compileQuiz(kata, tools),
  },
};
