class Queue<T> { items: T[] = []; }
class Stack<T = any> { items: T[] = []; } // @vary any -> unknown
class Shelf<T = string> { constructor(public items: T[] = []) {} }

function flush(queue: Queue) {}
const queue = new Queue();
queue.items.push('job', 7);
const job: string = queue.items[0];

function unwind(stack: Stack) {}
const stack = new Stack();
const frame: string = stack.items[0];

function dust(shelf: Shelf) {}
const empty = new Shelf();
empty.items.push(7); // @vary 7 -> 'jar'
const numbered = new Shelf([7]);
numbered.items.push(8); // @vary 8 -> 'jar'
