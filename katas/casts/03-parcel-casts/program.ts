interface Parcel { weight: number }
interface Tracked extends Parcel { code: string }

const parcel: Parcel = { weight: 2 };
const label = '2 kg'; // @vary 2
const weights: number[] = [2, 5];
const notes: (string | number)[] = [2, 5];

const a = parcel as Tracked;
const b = label as number;
const c = label as unknown as number;
const d = {} as Tracked;
const e = { weight: label } as Parcel;
const f = notes as string[]; // @vary string[] -> boolean[]
const g = weights as string[];
const h = weights as unknown as Tracked;
