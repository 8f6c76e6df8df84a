interface Vehicle { wheels: number }
interface Van extends Vehicle { load: number }
interface Camper extends Van { beds: number }

class Fleet<T> {
  constructor(private items: T[]) {}
  toArray(target: T[]): T[] {
    this.items.forEach((item, i) => (target[i] = item));
    return target;
  }
}

const vans = new Fleet<Van>([{ wheels: 4, load: 900 }]);
const vehicles: Vehicle[] = [];
const campers: Camper[] = [];
const anything: unknown[] = [];

vans.toArray(vehicles);
vans.toArray(campers);
vans.toArray(anything);
vans.toArray([]); // @vary [] -> [{ wheels: 2 }] | [{ wheels: 4, load: 1 }]
const parked: Camper[] = vans.toArray(campers); // @vary Camper[] -> Vehicle[] | Van[]
