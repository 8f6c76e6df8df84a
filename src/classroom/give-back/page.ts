import { createHash } from 'node:crypto';
import { Html, html } from '../../support/html.js';

/** The start of a page that stands alone. Escaping keeps students' text inert; the policy would stop it even so. */
export function pageStart(title: string, style: string, script?: string): Html {
  const scripts = script ? `; script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'` : '';
  return html`<!doctype html>
<!-- This is a web page. If you see this line, give the file a name that ends in .html, and open it again. -->
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; style-src 'unsafe-inline'${scripts}"><title>${title}</title><style>${new Html(style)}</style></head><body><main>
`;
}

export function pageEnd(script?: string): Html {
  return html`</main>${script && html`<script>${new Html(script)}</script>`}</body></html>\n`;
}

/** The table of students that the report's script sorts and filters, up to its first row. */
export function sortableHead(words: string[], numbers: string[], last: string): Html {
  const heading = (name: string): Html => html`<th><button>${name}</button></th>`;
  return html`<input id="filter" type="search" placeholder="Filter" aria-label="Filter students">
<div class="scroll"><table id="students"><thead><tr>${words.map(heading)}${numbers.map((name) => html`<th class="number"><button>${name}</button></th>`)}${heading(last)}</tr></thead><tbody>`;
}
