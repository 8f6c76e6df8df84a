interface Pen {
  width: number;
  colour?: string;
}
function draw(pen: Pen): void {}
const thick = 5; // @vary '5px' | true
const saved = { width: 2, color: 'red' };

draw({ width: 2, color: 'red' });
draw(saved);
draw({ ...saved, width: thick });
const spare: Pen = { width: 1, color: 'blue' };
draw(spare);
