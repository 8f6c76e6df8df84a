import { DOCUMENT } from './page-style.js';

export const STYLE: string = `${DOCUMENT}
body { max-width: 90rem; }
.histogram { display: grid; grid-auto-flow: column; grid-auto-columns: 1fr; gap: 4px; align-items: end; text-align: center; font-size: .8rem; }
.histogram i { display: block; background: var(--accent); border-radius: 3px 3px 0 0; } .histogram span { display: block; border-top: 1px solid var(--line); color: var(--dim); }
td.notes { min-width: 14rem; font-size: .85rem; overflow-wrap: anywhere; } td.name { min-width: 9rem; overflow-wrap: anywhere; }
button, input { font: inherit; color: inherit; } button { cursor: pointer; } th button, td button { background: none; border: 0; padding: 0; text-align: inherit; }
td button { color: var(--accent); text-decoration: underline; } input { padding: .3rem .5rem; margin-bottom: .5rem; width: 18rem; max-width: 100%; }
[aria-sort=ascending] button::after { content: " \\25B2"; } [aria-sort=descending] button::after { content: " \\25BC"; }
details { border-bottom: 1px solid var(--line); padding: .35rem 0; } summary { cursor: pointer; } div.rate { margin-left: 1.05rem; font-size: .9rem; }
dialog { width: min(72rem, 96vw); border: 1px solid var(--line); border-radius: 10px; color: inherit; background: var(--paper); } dialog::backdrop { background: #0008; }
dialog form { float: right; } dialog h2 { margin-top: 0; }
`;

/** Sorts and filters the table of students. A row with a template opens it. */
export const SCRIPT: string = `
const table = document.querySelector('#students');
const dialog = document.querySelector('dialog');
const body = table.tBodies[0];
table.tHead.addEventListener('click', (event) => {
  const heading = event.target.closest('th');
  const direction = heading.ariaSort === 'ascending' ? -1 : 1;
  for (const other of heading.parentNode.cells) other.ariaSort = null;
  heading.ariaSort = direction > 0 ? 'ascending' : 'descending';
  const textOf = (row) => row.cells[heading.cellIndex].textContent;
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const order = heading.classList.contains('number') ? (a, b) => (parseFloat(a) || 0) - (parseFloat(b) || 0) : compare;
  body.append(...[...body.rows].sort((a, b) => direction * order(textOf(a), textOf(b))));
});
body.addEventListener('click', (event) => {
  const template = event.target.closest('tr').querySelector('template');
  if (!template) return;
  dialog.lastElementChild.replaceChildren(template.content.cloneNode(true));
  dialog.showModal();
});
document.querySelector('#filter').addEventListener('input', ({ target }) => {
  for (const row of body.rows) row.hidden = !row.textContent.toLowerCase().includes(target.value.toLowerCase());
});
`;
