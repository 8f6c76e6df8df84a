// Without `readonly`, any code may change the goal.
export class StepCounter {
  goal: number;
  steps = 0;

  constructor(goal: number) {
    this.goal = goal;
  }

  walk(count: number): void {
    this.steps += count;
  }

  reached(): boolean {
    return this.steps >= this.goal;
  }
}
