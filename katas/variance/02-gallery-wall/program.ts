type Artwork = { title: string };
type Painting = { title: string; medium: string };

const paintings: Painting[] = [{ title: 'Dusk', medium: 'oil' }];
const wall: readonly Artwork[] = paintings;

wall.push({ title: 'Bronze Hare' });
wall[0] = { title: 'Bronze Hare' };
wall[0].title = 'Dawn'; // @vary 1984
wall.reverse(); // @vary reverse -> toReversed | pop
wall.concat({ title: 'Bronze Hare' }).reverse();
const store: Artwork[] = wall;
const loan: Artwork[] = [...wall];
