type Room = string | number;

function isShortName(room: Room): room is string {
  return typeof room === 'string' && room.length <= 3;
}

function nextDoor(room: Room): string {
  if (isShortName(room)) return `${room} annexe`;
  const next: number = room + 1;
  return `room ${next}`;
}

const numbered = 12; // @vary 29 | 7
const named = 'Hall'; // @vary 'Studio' | 'Library'

console.log(nextDoor('Gym'));
console.log(nextDoor(numbered));
console.log(nextDoor(named));
