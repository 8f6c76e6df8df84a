// A key that holds `undefined` is still a key, so a valid form seems to have
// problems.
type Rule<Value> = (value: Value) => string | undefined;

export type Rules<Form> = {
  [Key in keyof Required<Form>]: Rule<Form[Key]>;
};

export type Problems<Form> = { [Key in keyof Form]?: string };

export function validate<Form extends object>(
  form: Form,
  rules: Rules<Form>,
): Problems<Form> {
  const problems: Problems<Form> = {};
  for (const key in rules) {
    const message = rules[key](form[key]);
    problems[key] = message;
  }
  return problems;
}
