interface InspectOptions {
  depth?: number | null;
  colors?: boolean;
  compact?: boolean | number;
  sorted?: boolean;
  breakLength?: number;
  maxArrayLength?: number | null;
}

export declare function format(...values: unknown[]): string;
export declare function inspect(value: unknown, options?: InspectOptions): string;
export declare namespace inspect {
  const custom: unique symbol;
}
export declare function isDeepStrictEqual(a: unknown, b: unknown): boolean;
export declare function promisify<Args extends unknown[], Value>(
  action: (...args: [...Args, (error: unknown, value: Value) => void]) => void,
): (...args: Args) => Promise<Value>;
export * as default from './util.js';
