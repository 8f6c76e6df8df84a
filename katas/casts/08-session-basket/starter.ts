import type { Session } from './session.js';

export function basketOf(session: Session): Map<string, number> {
  return session.getAttribute('basket') as Map<string, number>;
}
