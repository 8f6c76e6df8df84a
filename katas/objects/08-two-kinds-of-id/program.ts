type Stock = { id: number; count: number };
type Listing = { id: string; title: string };
type Place = { id: number | string; shelf: number };
type Product = Stock & Listing;
type Shelved = Stock & Place;
const code = 7; // @vary 'A7' | '7'

const a: Product = { id: 1, count: 5, title: 'Mug' };
const b: Product = { id: 'm1', count: 5, title: 'Mug' };
const c: Shelved = { id: code, count: 5, shelf: 2 };
const d: Shelved = { id: 1, count: 5 };
const e: Stock = c;
