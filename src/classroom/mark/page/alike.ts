import { computed } from '@preact/signals';
import { groupBy } from '../../../support/lists.js';
import type { Submission } from '../views.js';
import { course, filter, kata, search, shown, standings } from './state.js';

export interface Group {
  key: string;
  label: string;
  /** Undefined where the whole submission is the same. */
  kata: string | undefined;
  members: Submission[];
}

function groupsBy(label: string, kata: string | undefined, keyOf: (each: Submission) => string | undefined): Group[] {
  return [...groupBy(course.value.submissions, keyOf)]
    .filter(([key, members]) => key && members.length > 1)
    .map(([key, members]) => ({ key: `${label} ${key}`, label, kata, members }))
    .sort((a, b) => b.members.length - a.members.length);
}

export const groups = computed((): Group[] => {
  const { katas } = course.value;
  const wholeOf = ({ likeness }: Submission): string | undefined =>
    likeness.some(({ code }) => code) ? likeness.map(({ code }) => code).join() : undefined;
  const inKatas = katas.flatMap(({ id, title }, index) => [
    ...(katas.length > 1 ? groupsBy(`Same code in ${title}`, id, ({ likeness }) => likeness[index]?.code) : []),
    ...groupsBy(`Same failing tests in ${title}`, id, ({ likeness }) => likeness[index]?.failures),
  ]);
  return [...groupsBy('Same code throughout', undefined, wholeOf), ...inKatas];
});

/** Those of the student and the kata on show, the closest likeness first. */
export const ownGroups = computed(() =>
  groups.value.filter(
    (group) =>
      (group.kata === undefined || group.kata === kata.value?.id) &&
      group.members.some(({ key }) => key === shown.value?.submission.key),
  ),
);

/** The students in the list. */
export const listed = computed(() => {
  const group = groups.value.find(({ key }) => key === filter.value);
  const words = search.value.trim().toLowerCase();
  return (group?.members ?? course.value.submissions).filter(
    ({ key, name, id }) =>
      (group || !filter.value || standings.value.get(key) === filter.value) &&
      `${name} ${id}`.toLowerCase().includes(words),
  );
});
