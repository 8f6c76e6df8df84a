class Bed {
  stored: number;
  constructor(public side: number) {
    this.stored = side * side;
  }
  get area(): number {
    return this.side * this.side;
  }
}
const side = 3; // @vary 2 | 4 | 5
const bed = new Bed(side);
bed.side += 1;
const copy = { ...bed };

console.log(bed.stored, bed.area);
console.log('area' in bed, 'area' in copy);
