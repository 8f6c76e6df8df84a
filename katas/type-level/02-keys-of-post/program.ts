type Letter = { code: number; grams: number; folded?: boolean };
type Parcel = { code: string; grams: number; depth: number };
type Post = Letter | Parcel;

const letterField: keyof Letter = 'folded';
const weighBy: keyof Post = 'grams';
const stackBy: keyof Post = 'depth';
const heading: keyof (Letter & Parcel) = 'depth';

const scanned: Post['code'] = 'P17';
const franked: Letter['code'] = 'P17';
const creased: Letter['folded'] = undefined;
