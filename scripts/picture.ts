import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { IBufferCell } from '@xterm/headless';
import { findKata, loadPack } from '../src/pack/load.js';
import { type Html, html } from '../src/support/html.js';
import { installRoot } from '../src/support/install.js';
import { openTerminal } from './terminal.js';

// Makes the README's picture: the screen of a real run, after a wrong answer is saved.

const [CELL_WIDTH, CELL_HEIGHT, MARGIN] = [9, 20, 16];
const PALETTE = ['#5c6370', '#ff7b86', '#98c379', '#e5c07b', '#61afef', '#c678dd', '#56b6c2', '#dcdfe4'];

function styleOf(cell: IBufferCell): string {
  const color = cell.isFgPalette() ? PALETTE[cell.getFgColor() % PALETTE.length] : PALETTE[7];
  return `fill:${color}${cell.isBold() ? ';font-weight:bold' : ''}${cell.isDim() ? ';opacity:.6' : ''}`;
}

const kata = findKata(await loadPack(), 'fixed-stack');
const folder = mkdtempSync(join(tmpdir(), 'kata-picture-'));
const terminal = openTerminal([join(installRoot, 'bin', 'kata.js'), 'start', kata.id], folder);
await terminal.until('tests passed');
writeFileSync(
  join(folder, 'kata-workspace', kata.folder, 'solution.ts'),
  kata.files.wrong['undefined-means-empty.ts'] ?? '',
);
await terminal.until(/Likely cause[\s\S]*q quit/);

const { cols, rows, buffer } = terminal.emulator;
const words: Html[] = [];
for (let row = 0; row < rows; row++) {
  const cells = Array.from({ length: cols }, (_, column) => buffer.active.getLine(row)?.getCell(column));
  const marks = cells.map((cell) => (cell?.getChars().trim() ? styleOf(cell) : ''));
  for (let start = 0, end = 1; start < cols; start = end++) {
    while (marks[end] === marks[start]) end++;
    const text = cells
      .slice(start, end)
      .map((cell) => cell?.getChars())
      .join('');
    const [x, y] = [MARGIN + start * CELL_WIDTH, MARGIN + (row + 0.75) * CELL_HEIGHT];
    if (marks[start])
      words.push(
        html`<text x="${x}" y="${y}" textLength="${(end - start) * CELL_WIDTH}" style="${marks[start]}">${text}</text>\n`,
      );
  }
}
const [width, height] = [cols * CELL_WIDTH + 2 * MARGIN, rows * CELL_HEIGHT + 2 * MARGIN];
const picture = html`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="15">
<title>kata's screen after a save</title><rect width="100%" height="100%" rx="8" fill="#1e222a"/>\n${words}</svg>\n`;
writeFileSync(join(installRoot, 'docs', 'screen.svg'), picture.markup);
terminal.kill();
await terminal.exited;
rmSync(folder, { recursive: true });
