import type { Handin } from '../collect/collect.js';

export interface Student {
  /** The roster's, where there is one, and else the platform's. No two students have the same. */
  id: string;
  name: string;
  /** `id`, and then every other that they go by. */
  ids: string[];
  /** Normalised, and with a platform's numbers marked: every id by which the instructor's tables may know them. */
  aliases: Set<string>;
  /** What the platform calls them. */
  platformId?: string;
  /** Moodle's number for them, never their group's. */
  participantId?: string;
  /** The members of a group share their work and marks. */
  group?: string;
  notes: string[];
  /** Those of the notes for which the grade is held. */
  doubts: string[];
}

/** A hand-in, with whose it is. */
export interface Sent {
  handin: Handin;
  /** Absent when it came under a group's name. */
  sender?: Student;
  /** The id from which its quiz variants were derived. */
  variantId: string;
  /** The ids that it names as its other authors. */
  partners: string[];
}

/** Those who get the marks for the same work: a group, or one student. */
export interface Team {
  members: Student[];
  /** Empty when nothing was handed in. */
  sent: Sent[];
}

export function note(student: Student, text: string): void {
  if (!student.notes.includes(text)) student.notes.push(text);
}

export function doubt(student: Student, text: string): void {
  note(student, text);
  if (!student.doubts.includes(text)) student.doubts.push(text);
}
