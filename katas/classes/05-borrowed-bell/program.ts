class Bell {
  constructor(public name: string) {}
  ring(): string {
    return this.name;
  }
  chime = (): string => this.name;
}
const home = 'front'; // @vary 'hall' | 'gate'
const away = 'back'; // @vary 'shed'
const front = new Bell(home);
const other = { name: away, ring: front.ring, chime: front.chime };

console.log(other.ring(), other.chime());
const { ring, chime } = front;
console.log(chime());
console.log(ring());
