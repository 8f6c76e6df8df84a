import { type Command, InvalidArgumentError } from 'commander';

/** A command's module. `run` takes the options and then the arguments; false means "not passed". */
export type Loader = () => Promise<{ run(options: never, ...args: never[]): Promise<unknown> }>;

export type AddCommand = (usage: string, description: string, load: Loader) => Command;

export function numberFrom(least: number, most: number): (typed: string) => number {
  return (typed) => {
    if (/^\d+$/.test(typed) && Number(typed) >= least && Number(typed) <= most) return Number(typed);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}
