export interface Entry {
  readonly key: string;
  readonly value: string;
}

export class Glossary {
  readonly #values = new Map<string, string>();

  define(key: string, value: string): void {
    this.#values.set(key, value);
  }

  lookUp(key: string): string | undefined {
    return this.#values.get(key);
  }

  entries(): Entry[] {
    return [...this.#values].map(([key, value]) => ({ key, value }));
  }
}

export function glossaryOf(entries: readonly Entry[] = []): Glossary {
  const glossary = new Glossary();
  for (const { key, value } of entries) glossary.define(key, value);
  return glossary;
}
