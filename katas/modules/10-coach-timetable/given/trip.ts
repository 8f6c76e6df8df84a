export interface Trip {
  town: string;
  minutes: number;
  bay?: string;
}
