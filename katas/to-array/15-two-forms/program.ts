type Slot = string | null;
const tags = new Set(['new', 'sale']);

function toArray(): string[];
function toArray(target: Slot[]): Slot[];
function toArray(target?: Slot[]): Slot[] {
  if (!target || target.length < tags.size) return [...tags];
  [...tags].forEach((tag, i) => (target[i] = tag));
  if (tags.size < target.length) target[tags.size] = null;
  return target;
}

toArray().map((tag) => tag.length);
toArray([]).map((tag) => tag.length);
toArray(undefined);
const forward = (into?: Slot[]) => toArray(into);
const branch = (into?: Slot[]) => (into ? toArray(into) : toArray());

type Result = ReturnType<typeof toArray>;
const result: Result = ['new', null]; // @vary ['new', undefined] | [null] | [undefined]
