interface Settings {
  paper: string;
  copies: number;
}
const defaults: Settings = { paper: 'a4', copies: 1 };

function save(changes: Partial<Settings>): Settings {
  return { ...defaults, ...changes };
}

function fromDialog(copies?: number, paper?: string): Settings {
  return save({ copies, paper });
}

const copies = 3; // @vary 2 | 5 | 12 | 20
console.log(save({ copies }).paper.toUpperCase());

const settings = fromDialog(copies);
console.log(settings.copies);
console.log(settings.paper.toUpperCase());
