import * as legacy from './legacy.js';

export interface Stack<T> {}

export const createStack = legacy.createStack;
