export class StepCounter {
  constructor(goal: number) {}

  walk(count: number): void {}

  reached(): boolean {
    return false;
  }
}
