// A policy written `as const` has readonly lists, which a mutable array type
// does not accept.
export type Policy<Role extends string> =
  | Role
  | { all: Policy<Role>[] }
  | { some: Policy<Role>[] }
  | { not: Policy<Role> };

export function allows<Role extends string>(
  roles: ReadonlySet<Role>,
  policy: Policy<NoInfer<Role>>,
): boolean {
  const met = (part: Policy<Role>): boolean => {
    if (typeof part === 'string') return roles.has(part);
    if ('all' in part) return part.all.every(met);
    if ('some' in part) return part.some.some(met);
    return !met(part.not);
  };
  return met(policy);
}
