// A job that is planned already is visited again, once for every way to it.
import { CycleError, type Job, UnknownJob } from './job.js';

export function plan(jobs: readonly Job[]): Job[] {
  const byName = new Map(jobs.map((job) => [job.name, job]));
  const planned = new Set<Job>();

  function visit(name: string, path: string[]): void {
    const job = byName.get(name);
    if (!job) throw new UnknownJob(name);
    if (path.includes(name)) throw new CycleError(path.slice(path.indexOf(name)));
    for (const need of job.needs) visit(need, [...path, name]);
    planned.add(job);
  }

  for (const job of jobs) visit(job.name, []);
  return [...planned];
}
