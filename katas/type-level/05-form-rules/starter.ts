type Rule<Value> = (value: Value) => string | undefined;

export type Rules<Form> = Record<string, Rule<unknown>>;

export type Problems<Form> = Record<string, string>;

export function validate<Form extends object>(
  form: Form,
  rules: Rules<Form>,
): Problems<Form> {
  return {};
}
