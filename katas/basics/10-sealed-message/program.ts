function receive(message: unknown): void {
  console.log(String(message));
  console.log(message.length);
  const text: string = message;
  if (typeof message === 'string') {
    console.log(message.length);
  }
  if (typeof message === 'object') {
    console.log(message.toString());
  }
  if (message instanceof Date) console.log(message.getTime());
}

// Two of the messages that arrive:
receive('hello');
receive(null);
