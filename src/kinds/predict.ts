import { attemptText } from '../kata/attempt.js';
import type { KindModule } from './kind.js';
import { quizFiles } from './quiz-files.js';

export const predict: KindModule = {
  summary: 'say what a program prints',
  template: async () => (await import('./templates.js')).PREDICT_TEMPLATE,
  ...quizFiles('predict'),
  async judge(kata, attempt, tools) {
    const { judgeAnswer, mistakeInPrediction } = await import('../runner/judge-quiz.js');
    return judgeAnswer(kata, attemptText(attempt), await tools.solve(kata), mistakeInPrediction);
  },
  async verify(kata, judge, depth) {
    const { predictionProblem, verifyQuiz } = await import('./verify/quiz.js');
    return verifyQuiz(kata, judge, (variant) => predictionProblem(variant, judge, depth));
  },
  quiz: {
    form: 'Type its output, then "throws SomeError" if it throws; or "does not compile".',
    isMultiline: true,
    formProblem: async (answer) => (await import('../runner/answers.js')).emptyProblem(answer),
    solve: async (kata, tools) => (await import('../runner/judge-quiz.js')).runQuiz(kata, tools),
  },
};
