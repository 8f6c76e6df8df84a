interface Vehicle { plate: string }
interface Van extends Vehicle { load: number }
interface Chiller extends Van { celsius: number }

type Driver = (van: Van) => void; // @vary van: Van -> van: Chiller | van: Vehicle
type Supplier = () => Van; // @vary Van -> Chiller

const driveVehicle = (v: Vehicle) => console.log(v.plate);
const driveChiller = (c: Chiller) => console.log(c.celsius);
const stayInDepot = () => console.log('tea break');
const getVehicle = (): Vehicle => ({ plate: 'A1' });
const getChiller = (): Chiller => ({ plate: 'B', load: 9, celsius: 3 });

const monday: Driver = driveVehicle;
const tuesday: Driver = driveChiller;
const wednesday: Driver = stayInDepot;
const thursday: Supplier = getVehicle;
const friday: Supplier = getChiller;
