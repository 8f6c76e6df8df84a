import { format, inspect } from 'node-inspect-extracted';
import { defineBuiltIns, host } from './host.js';
import { realGlobal } from './stand-ins.js';

let indent = '';
let hasRoom = true;

function log(...values: unknown[]): void {
  if (!hasRoom) return;
  const text: string = format(...values);
  hasRoom = host.write(`${indent ? text.replace(/^/gm, indent) : text}\n`);
}

function table(data: unknown, only?: string[]): void {
  if (typeof data !== 'object' || data === null) {
    log(data);
    return;
  }
  const cell = (value: unknown): string => inspect(value, { depth: 0, breakLength: Number.POSITIVE_INFINITY });
  const isCollection = data instanceof Map || data instanceof Set;
  const indexName = isCollection ? '(iteration index)' : '(index)';
  const rows = Object.entries(isCollection ? [...data] : data).map(([index, row]): Record<string, string> => {
    const hasColumns = !isCollection && typeof row === 'object' && row !== null;
    const cells = Object.entries(
      data instanceof Map ? { Key: row[0], Values: row[1] } : hasColumns ? row : { Values: row },
    );
    return { [indexName]: index, ...Object.fromEntries(cells.map(([key, value]) => [key, cell(value)])) };
  });
  const columns = [...new Set([indexName, ...(only ?? rows.flatMap(Object.keys))])];
  const widths = columns.map((column) => Math.max(column.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const rule = (left: string, middle: string, right: string): string =>
    left + widths.map((width) => '─'.repeat(width + 2)).join(middle) + right;
  const line = (cells: string[]): string =>
    `│ ${cells.map((text, index) => text.padEnd(widths[index] ?? 0)).join(' │ ')} │`;
  const body = rows.map((row) => line(columns.map((column) => row[column] ?? '')));
  log([rule('┌', '┬', '┐'), line(columns), rule('├', '┼', '┤'), ...body, rule('└', '┴', '┘')].join('\n'));
}

export function installConsole(): void {
  const counts = new Map<string, number>();
  const startTimes = new Map<string, number>();
  const console = {
    log,
    info: log,
    debug: log,
    warn: log,
    error: log,
    table,
    trace: (...values: unknown[]) => log(`Trace: ${format(...values)}`),
    dir: (value: unknown, options?: object) => log(inspect(value, options)),
    assert(condition: unknown, ...values: unknown[]) {
      if (!condition) log(values.length > 0 ? `Assertion failed: ${format(...values)}` : 'Assertion failed');
    },
    count(label = 'default') {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log(`${label}: ${counts.get(label)}`);
    },
    countReset: (label = 'default') => void counts.delete(label),
    group(...label: unknown[]) {
      if (label.length > 0) log(...label);
      indent += '  ';
    },
    groupEnd() {
      indent = indent.slice(2);
    },
    time: (label = 'default') => void startTimes.set(label, Date.now()),
    timeEnd: (label = 'default') => log(`${label}: ${Date.now() - (startTimes.get(label) ?? Date.now())}ms`),
  };
  defineBuiltIns(realGlobal, { console });
}
