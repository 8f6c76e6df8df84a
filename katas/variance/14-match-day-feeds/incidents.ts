export interface Incident {
  minute: number;
}

export interface Goal extends Incident {
  team: string;
}

export interface Card extends Incident {
  colour: 'yellow' | 'red';
}
