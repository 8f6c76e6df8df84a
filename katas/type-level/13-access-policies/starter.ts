export type Policy<Role extends string> =
  | Role
  | { all: readonly Role[] }
  | { some: readonly Role[] }
  | { not: Role };

export function allows<Role extends string>(
  roles: ReadonlySet<Role>,
  policy: Policy<Role>,
): boolean {
  return typeof policy === 'string' && roles.has(policy);
}
