class Animal {
  constructor(readonly name: string) {}
}
class Dog extends Animal {
  bark() { return `${this.name} barks`; }
}
class Cat extends Animal {
  purr() { return `${this.name} purrs`; }
}

function admit(pen: Animal[], animal: Animal): void {
  pen.push(animal);
}

const names = ['Rex', 'Fly']; // @vary ['Pip'] | ['Moss', 'Tess', 'Bo'] | ['Jet', 'Nell'] | ['Scout']
const dogs: Dog[] = names.map((name) => new Dog(name));
admit(dogs, new Cat('Tibbs'));

console.log(dogs.length);
for (const dog of dogs) console.log(dog.bark());
