type Rule<Value> = (value: Value) => string | undefined;

export type Rules<Form> = {
  [Key in keyof Required<Form>]: Rule<Form[Key]>;
};

export type Problems<Form> = { [Key in keyof Form]?: string };

export function validate<Form extends object>( // @equivalent the task does not ask to refuse a primitive
  form: Form,
  rules: Rules<Form>,
): Problems<Form> {
  const problems: Problems<Form> = {};
  for (const key in rules) {
    const message = rules[key](form[key]);
    if (message !== undefined) problems[key] = message;
  }
  return problems;
}
