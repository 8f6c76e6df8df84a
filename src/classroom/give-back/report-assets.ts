export const STYLE: string = `
:root { color-scheme: light dark; --ink: #1c2330; --dim: #5b6472; --line: #d9dee6; --paper: #fff; --panel: #f4f6f9; --bar: #2f6fce; --bad: #b3261e; --mark: #ffe9a8; }
@media (prefers-color-scheme: dark) { :root { --ink: #e6e9ef; --dim: #a0a9b8; --line: #394150; --paper: #161a21; --panel: #20262f; --bar: #6ea3f2; --bad: #ff9088; --mark: #574712; } }
* { box-sizing: border-box; }
body { font: 15px/1.45 system-ui, sans-serif; color: var(--ink); background: var(--paper); max-width: 72rem; margin: 0 auto; padding: 1.5rem; overflow-wrap: anywhere; }
h1 { margin: 0; } h2 { margin: 2.2rem 0 .6rem; } h3 { margin: 1.2rem 0 .4rem; font-size: 1rem; }
.dim, th { color: var(--dim); } .bad { color: var(--bad); }
.figures { display: flex; flex-wrap: wrap; gap: .7rem; margin-top: 1rem; }
.figures div { background: var(--panel); border-radius: 8px; padding: .6rem 1.1rem; min-width: 7rem; } .figures b { display: block; font-size: 1.5rem; }
.histogram { display: grid; grid-auto-flow: column; grid-auto-columns: 1fr; gap: 4px; align-items: end; text-align: center; font-size: .8rem; }
.histogram i { display: block; background: var(--bar); border-radius: 3px 3px 0 0; } .histogram span { display: block; border-top: 1px solid var(--line); color: var(--dim); }
.scroll { overflow-x: auto; } table { border-collapse: collapse; width: 100%; }
th, td { text-align: left; padding: .3rem .6rem; border-bottom: 1px solid var(--line); vertical-align: top; overflow-wrap: break-word; } .number { text-align: right; font-variant-numeric: tabular-nums; }
td.notes { min-width: 14rem; font-size: .85rem; overflow-wrap: anywhere; } td.name { min-width: 9rem; overflow-wrap: anywhere; }
button, input { font: inherit; color: inherit; } button { cursor: pointer; } th button, td button { background: none; border: 0; padding: 0; text-align: inherit; }
td button { color: var(--bar); text-decoration: underline; } input { padding: .3rem .5rem; margin-bottom: .5rem; width: 18rem; max-width: 100%; }
[aria-sort=ascending] button::after { content: " \\25B2"; } [aria-sort=descending] button::after { content: " \\25BC"; }
details { border-bottom: 1px solid var(--line); padding: .35rem 0; } summary { cursor: pointer; }
.rate { display: inline-grid; grid-template-columns: 1fr 8rem 9rem; gap: .8rem; width: calc(100% - 1.2rem); align-items: center; } div.rate { margin-left: 1.05rem; font-size: .9rem; }
.meter { height: .6rem; background: var(--line); border-radius: 3px; } .meter i { display: block; height: 100%; background: var(--bar); border-radius: 3px; }
.sides { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr)); gap: .8rem; }
pre { font: 12.5px/1.45 ui-monospace, monospace; background: var(--panel); border-radius: 6px; padding: .6rem; margin: 0; white-space: pre-wrap; counter-reset: line; }
pre > span, pre > mark { display: block; padding-left: 2.6em; color: inherit; } pre > mark { background: var(--mark); }
pre > span::before, pre > mark::before { counter-increment: line; content: counter(line); display: inline-block; width: 2.6em; margin-left: -2.6em; color: var(--dim); }
dialog { width: min(72rem, 96vw); border: 1px solid var(--line); border-radius: 10px; color: inherit; background: var(--paper); } dialog::backdrop { background: #0008; }
dialog form { float: right; } dialog h2 { margin-top: 0; }
`;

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
  dialog.lastElementChild.replaceChildren(event.target.closest('tr').querySelector('template').content.cloneNode(true));
  dialog.showModal();
});
document.querySelector('#filter').addEventListener('input', ({ target }) => {
  for (const row of body.rows) row.hidden = !row.textContent.toLowerCase().includes(target.value.toLowerCase());
});
`;
