type Widget<T> = T extends string ? 'text' : 'other';
type Whole<T> = [T] extends [string] ? 'text' : 'other';

const nickname: Widget<string | undefined> = 'text';
const surname: Widget<string | undefined> = 'other';
const postcode: Whole<string | undefined> = 'text'; // @vary 'other'
const size: Whole<'small' | 'large'> = 'text'; // @vary 'other'
const retired: Widget<never> = 'other';
const unused: Whole<never> = 'text'; // @vary 'other'

function widgetFor<T>(value: T): Widget<T> {
  return typeof value === 'string' ? 'text' : 'other';
}
