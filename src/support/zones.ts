import { FixedOffsetZone, IANAZone, Info, type Zone, type ZoneOffsetOptions } from 'luxon';

/** Hours from UTC. A name that several places use has each meaning. */
const ABBREVIATIONS: Record<string, number[]> = {
  ...{ EST: [-5], EDT: [-4], CST: [-6, 8], CDT: [-5], MST: [-7], MDT: [-6], PST: [-8], PDT: [-7] },
  ...{ AKST: [-9], AKDT: [-8], HST: [-10], AST: [-4, 3], ADT: [-3], NST: [-3.5], NDT: [-2.5], BRT: [-3] },
  ...{ WET: [0], WEST: [1], BST: [1], CET: [1], CEST: [2], MEZ: [1], MESZ: [2], EET: [2], EEST: [3], MSK: [3] },
  ...{ WAT: [1], SAST: [2], EAT: [3], PKT: [5], IST: [5.5, 1, 2], SGT: [8], HKT: [8], JST: [9], KST: [9] },
  ...{
    AWST: [8],
    ACST: [9.5],
    ACDT: [10.5],
    AEST: [10],
    AEDT: [11],
    NZST: [12],
    NZDT: [13],
    UTC: [0],
    GMT: [0],
    Z: [0],
  },
};
const REGIONS: Record<string, string> = {
  ET: 'America/New_York',
  CT: 'America/Chicago',
  MT: 'America/Denver',
  PT: 'America/Los_Angeles',
};

const OFFSET = /(?:\s?(?:UTC|GMT)\s?|\s|(?<=:\d\d(?:\.\d+)?))([+-])(\d\d?):?(\d\d)?(?: \(?[A-Z][A-Za-z ]+\)?)?$/;
const NAME = /(?:\s|(?<=\d))\(?([A-Za-z]+(?:\/[\w+-]+)*)\)?$/;

/** Takes the zone off the end of a time. It has several `zones` when its name could mean several. */
export function splitZone(text: string): { rest: string; zones: string[] } {
  const [offset, sign, hours, minutes = '00'] = OFFSET.exec(text) ?? [];
  if (offset) return { rest: text.slice(0, -offset.length), zones: [`UTC${sign}${hours}:${minutes}`] };
  const [whole = '', name = ''] = NAME.exec(text) ?? [];
  const key = name.toUpperCase();
  const region = name.includes('/') && IANAZone.isValidZone(name) ? name : REGIONS[key];
  const zones = region ? [region] : ABBREVIATIONS[key]?.map((each) => FixedOffsetZone.instance(each * 60).name);
  return zones ? { rest: text.slice(0, -whole.length), zones } : { rest: text, zones: [] };
}

// Clocks change only on a quarter of an hour.
const QUARTER_MS = 15 * 60_000;

/** The library asks Intl at every step of a calculation, which for a class takes longer than all else about its times. */
class RememberingZone extends IANAZone {
  private readonly offsets = new Map<number, number>();
  private readonly names = new Map<string, string>();

  override offset(time: number): number {
    const quarter = Math.floor(time / QUARTER_MS);
    const offset = this.offsets.get(quarter) ?? super.offset(time);
    this.offsets.set(quarter, offset);
    return offset;
  }

  override offsetName(time: number, options: ZoneOffsetOptions): string {
    const key = `${this.offset(time)} ${options.format} ${options.locale}`;
    const name = this.names.get(key) ?? super.offsetName(time, options) ?? '';
    this.names.set(key, name);
    return name;
  }
}

const known = new Map<string, Zone>();

export function zoneNamed(name: string): Zone {
  let zone = known.get(name);
  if (!zone) {
    const usual = Info.normalizeZone(name);
    zone = usual instanceof IANAZone ? new RememberingZone(name) : usual;
    known.set(name, zone);
  }
  return zone;
}
