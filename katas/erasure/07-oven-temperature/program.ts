class Celsius {
  constructor(readonly degrees: number) {}
}
class Fahrenheit {
  constructor(readonly degrees: number) {}
}

function dial(heat: Celsius | Fahrenheit): number {
  const { degrees } = heat;
  return heat instanceof Fahrenheit ? (degrees - 30) / 2 : degrees;
}

const degrees = 350; // @vary 330 | 390 | 430 | 450
const recipe: Fahrenheit = new Fahrenheit(degrees);
const mixedUp: Fahrenheit = new Celsius(degrees);
const copied: Fahrenheit = { ...recipe };

console.log(dial(recipe));
console.log(dial(mixedUp));
console.log(dial(copied));
