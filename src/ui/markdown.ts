import { type Node, Parser } from 'commonmark';
import { printable } from '../support/text.js';
import { highlight } from './code.js';
import { color, indent, symbols, textWidth } from './style.js';
import { breakRows, wrap } from './wrap.js';

export function renderMarkdown(markdown: string): string {
  return blocks(new Parser().parse(printable(markdown)), textWidth());
}

function childrenOf(parent: Node): Node[] {
  const children: Node[] = [];
  for (let child = parent.firstChild; child; child = child.next) children.push(child);
  return children;
}

function blocks(parent: Node, width: number, separator = '\n\n'): string {
  return childrenOf(parent)
    .map((node) => block(node, width))
    .filter(Boolean)
    .join(separator);
}

function block(node: Node, width: number): string {
  const literal = node.literal?.trimEnd() ?? '';
  switch (node.type) {
    case 'heading':
      return wrap(color.bold(inline(node)), width);
    case 'code_block':
      return codeBlock(literal, node.info ?? '', width);
    case 'block_quote':
      return indent(blocks(node, width - 2), color.dim(`${symbols.gutter} `));
    case 'list':
      return childrenOf(node)
        .map((item, index) => {
          const marker = node.listType === 'ordered' ? `${node.listStart + index}. ` : `${symbols.bullet} `;
          return (
            marker + indent(blocks(item, width - marker.length, '\n'), ' '.repeat(marker.length)).slice(marker.length)
          );
        })
        .join('\n');
    case 'thematic_break':
      return color.dim(symbols.rule.repeat(width));
    case 'html_block':
      return wrap(literal.replace(/<!--[\s\S]*?-->/g, ''), width);
    default:
      // A table keeps its rows as written.
      return wrap(inline(node, node.firstChild?.literal?.startsWith('|') ? '\n' : ' '), width);
  }
}

/** The info string has the language, and may say how the block belongs to the others of a lesson. */
function codeBlock(code: string, info: string, width: number): string {
  const [language = '', ...words] = info.split(/\s+/);
  const lines = /^(ts|typescript|js|javascript|java)$/i.test(language) ? highlight(code) : code.split('\n');
  const margin = language === 'output' ? `  ${color.dim(symbols.gutter)} ` : '  ';
  const rows = lines.flatMap((line) => breakRows(line, width - (language === 'output' ? 4 : 2)));
  const notes = words.flatMap((word) => {
    const [key, value] = word.split('=');
    return key === 'file' ? `${value}` : key === 'options' ? `with ${value}` : key === 'continued' ? key : [];
  });
  const label = language === 'output' ? 'Output:' : notes.length > 0 && `// ${printable(notes.join(', '))}`;
  return [...(label ? [`  ${color.dim(label)}`] : []), ...rows.map((row) => (margin + row).trimEnd())].join('\n');
}

function inline(parent: Node, lineBreak = ' '): string {
  return childrenOf(parent)
    .map((node) => (node.type === 'softbreak' ? lineBreak : span(node)))
    .join('');
}

function span(node: Node): string {
  // An entity such as &#27; becomes a control character only here.
  const literal = printable(node.literal ?? '');
  switch (node.type) {
    case 'code':
      return color.isColorSupported ? color.cyan(literal) : `\`${literal}\``;
    case 'strong':
      return color.bold(inline(node));
    case 'emph':
      return color.italic(inline(node));
    case 'link':
    case 'image':
      return inline(node) === node.destination
        ? inline(node)
        : `${inline(node)} (${color.underline(node.destination)})`;
    case 'linebreak':
      return '\n';
    default:
      // What looks like HTML stays as it is: it is usually `Array<T>` without its backticks.
      return literal;
  }
}
