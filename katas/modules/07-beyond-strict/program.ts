function double(fare) { return fare * 2; }
class Trip { driver: string; }
const route: string = null;

const stops = ['Mill', 'Park'];
const first: string = stops[0];
const ends: [string, string] = ['Mill', 'Zoo'];
const last: string = ends[1]; // @vary ends -> stops
for (const stop of stops) console.log(stop.length);
const ticket: { seat?: number } = { seat: undefined }; // @vary undefined -> 12
