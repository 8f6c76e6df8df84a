enum Priority { Low, High }
enum State { Open = 'open', Done = 'done' }

const chosen: Priority = 0; // @vary 1

console.log(Object.keys(Priority).join(' '));
console.log(Object.keys(State).join(' '));
console.log(`${chosen}`, Priority[chosen], State.Done);
console.log(chosen ? 'set' : 'not set');
