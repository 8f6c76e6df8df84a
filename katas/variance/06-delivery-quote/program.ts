interface Mail { miles: number }
interface Parcel extends Mail { kilos: number }

interface Tariff<T> {
  quote(item: T): number;
}

const byDistance: Tariff<Mail> = { quote: (mail) => mail.miles * 2 };
const byWeight: Tariff<Parcel> = { quote: (box) => box.kilos * 10 };
const tariffs: Tariff<Mail>[] = [byDistance, byWeight];

const miles = 30; // @vary 12 | 25 | 45
const kilos = 4; // @vary 7 | 11
const parcel: Parcel = { miles, kilos };
const letter: Mail = { miles };

for (const tariff of tariffs) console.log(tariff.quote(parcel));
for (const tariff of tariffs) console.log(tariff.quote(letter));
