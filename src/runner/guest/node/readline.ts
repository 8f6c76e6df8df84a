import EventEmitter from 'node:events';

/** The lines of a stream, as events or by `for await`. There is no terminal to ask questions at. */
class Interface extends EventEmitter {
  #isClosed = false;

  constructor(input: EventEmitter) {
    super();
    let unfinished = '';
    input.on('data', (chunk: unknown) => {
      const lines = (unfinished + String(chunk)).split(/\r\n|\n|\r(?!$)/);
      unfinished = lines.pop() ?? '';
      for (const line of lines) this.#give(line);
    });
    input.on('end', () => {
      if (unfinished) this.#give(unfinished.replace(/\r$/, ''));
      this.close();
    });
    input.on('error', (error) => this.emit('error', error));
  }

  #give(line: string): void {
    if (!this.#isClosed) this.emit('line', line);
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.emit('close');
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<string> {
    const lines: string[] = [];
    this.on('line', (line) => lines.push(line));
    if (!this.#isClosed) await EventEmitter.once(this, 'close');
    yield* lines;
  }
}

export default {
  Interface,
  createInterface: (source: EventEmitter | { input: EventEmitter }): Interface =>
    new Interface('input' in source ? source.input : source),
};
