interface Letter { stamp: string } // @vary interface Letter { stamp: string } -> class Letter { stamp = ''; }
class Parcel<C> {
  constructor(readonly contents: C) {}
}
type Gift = Parcel<string>; // @vary type Gift = Parcel<string>; -> class Gift extends Parcel<string> {}

function identify<T>(item: unknown, kind: new () => T): boolean[] {
  return [
    item instanceof T,
    item instanceof Letter,
    item instanceof Gift,
    item instanceof Parcel,
    item instanceof Parcel<string>,
    item instanceof kind,
  ];
}
