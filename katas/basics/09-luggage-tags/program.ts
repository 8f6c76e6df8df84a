const surname = 'Okafor'; // @vary 'Lindqvist' | 'Rahman' | 'Moreau'
const door = 12; // @vary 7 | 31 | 48
const guest: any = { name: surname, room: door };

const room: string = guest.room;

console.log(`${guest.name} ${room}`);
console.log(guest.nmae);
console.log(typeof room);
console.log(room.padStart(3, '0'));
