function receive(message: unknown): void {
  console.log(String(message)); // @vary String(message) -> message.toString()
  console.log(message.length);
  const text: string = message; // @vary string -> unknown
  if (typeof message === 'string') {
    console.log(message.length);
  }
  if (typeof message === 'object') { // @vary 'object' -> 'number'
    console.log(message.toString());
  }
  if (message instanceof Date) console.log(message.getTime());
}

// Two of the messages that arrive:
receive('hello');
receive(null);
