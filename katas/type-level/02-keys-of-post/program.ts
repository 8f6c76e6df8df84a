type Letter = { code: number; grams: number; folded?: boolean };
type Parcel = { code: string; grams: number; depth: number };
type Post = Letter | Parcel;

const letterField: keyof Letter = 'folded'; // @vary 'depth'
const weighBy: keyof Post = 'grams'; // @vary 'folded'
const stackBy: keyof Post = 'depth';
const heading: keyof (Letter & Parcel) = 'depth';

const scanned: Post['code'] = 'P17';
const stamped: Letter['code'] = 'P17'; // @vary 17
const isFolded: Letter['folded'] = undefined;
