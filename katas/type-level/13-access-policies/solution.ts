export type Policy<Role extends string> = // @equivalent allows has the same constraint
  | Role
  | { all: readonly Policy<Role>[] }
  | { some: readonly Policy<Role>[] }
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
