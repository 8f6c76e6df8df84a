const settings = new Map<unknown, unknown>();
function put<T>(token: new () => T, value: T): void {
  settings.set(token, value);
}
function get<T>(token: new () => T): T {
  return settings.get(token) as T;
}

const ports = [80, 443]; // @vary [22] | [25, 587] | [53, 80, 8080]
const admin = 'root'; // @vary 'ops'
class Admins extends Set<string> {}

put(Set<string>, new Set(['alpha', 'beta']));
put(Set<number>, new Set(ports));
put(Admins, new Admins([admin]));

console.log(settings.size);
console.log([...get(Set<string>)].join(' '));
console.log([...get(Admins)].join(' '));
