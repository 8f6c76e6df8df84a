// An absent field is not among the form's keys, so its rule never runs. Loop
// over the rules.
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
  for (const key in form) {
    const message = rules[key](form[key]);
    if (message !== undefined) problems[key] = message;
  }
  return problems;
}
