interface Recipe {
  title: string;
  time: { prepare: number; cook: number };
  note?: string;
}
const label = 'Dal'; // @vary 12 | ['Dal']
const time = { prepare: 5, cook: 30 };
const draft: Partial<Recipe> = { time: { cook: 20 } };
const link: Pick<Recipe, 'title'> = { title: label };
const full: Required<Recipe> = { title: 'Pie', time };
const fixed: Readonly<Recipe> = { title: 'Pie', time };
fixed.title = 'Tart';
fixed.time.cook = 45;
