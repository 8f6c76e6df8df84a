interface Letter { stamp: string }
class Parcel<C> {
  constructor(readonly contents: C) {}
}
type Gift = Parcel<string>;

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
