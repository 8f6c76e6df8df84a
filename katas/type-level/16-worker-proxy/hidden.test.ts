import { expectTypeOf, test } from 'vitest';
import type { Remote } from './solution.js';

interface Images {
  cacheSize: number;
  options: { quality: number };
  ready: Promise<boolean>;
  resize(name: string, width: number, height?: number): Uint8Array;
  stitch: (gap: number, ...names: string[]) => string | undefined;
  load(name: string): Promise<number>;
  clear(): void;
}

test('has a key for each method and for nothing else', () => {
  expectTypeOf<keyof Remote<Images>>().toEqualTypeOf<'resize' | 'stitch' | 'load' | 'clear'>();
});

test('keeps optional and rest parameters', () => {
  expectTypeOf<Parameters<Remote<Images>['resize']>>().toEqualTypeOf<Parameters<Images['resize']>>();
  expectTypeOf<Parameters<Remote<Images>['stitch']>>().toEqualTypeOf<[number, ...string[]]>();
});

test('returns one promise of the whole result', () => {
  const use = (images: Remote<Images>) => {
    expectTypeOf(images.stitch(0, 'a', 'b')).toEqualTypeOf<Promise<string | undefined>>();
    expectTypeOf(images.clear()).toEqualTypeOf<Promise<void>>();
  };
});

test('does not wrap a promise twice', () => {
  const use = (images: Remote<Images>) => {
    const loading = images.load('a');
    expectTypeOf<typeof loading extends Promise<infer Value> ? Value : never>().toEqualTypeOf<number>();
  };
});

test('works for a service with other names', () => {
  type Clock = Remote<{ zone: string; started: Date; isLate(hour: number): boolean }>;
  expectTypeOf<keyof Clock>().toEqualTypeOf<'isLate'>();
  expectTypeOf<ReturnType<Clock['isLate']>>().toEqualTypeOf<Promise<boolean>>();
});
