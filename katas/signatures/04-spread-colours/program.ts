function rgb(red: number, green: number, blue: number): string {
  return `rgb(${red} ${green} ${blue})`;
}

const teal = [0, 128, 128];
const navy = [0, 0, 128] as const; // @vary [0, 128]
const warm: [number, number] = [255, 165];
const glass = [200, 220, 255, 0.5] as const; // @vary [200, 220, 255] | [200, 220]

rgb(...teal);
rgb(...navy);
rgb(...warm, 0);
rgb(...glass);
rgb(...[0, 128, 128]);
Math.max(...teal);
