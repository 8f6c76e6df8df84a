/** The colours of every page, in light and dark, and of highlighted code. */
export const THEME: string = `
:root { color-scheme: light dark; --ink: #1c2330; --dim: #566070; --line: #d9dee6; --paper: #fff; --panel: #f4f6f9; --accent: #1f5fbf; --chosen: #e3edfc;
  --good: #17703a; --bad: #b3261e; --warn: #815500; --good-tint: #e6f6ea; --bad-tint: #fdeceb; --warn-tint: #fff4d6; --keyword: #8a2bb0; --string: #17703a; --value: #9a4a00; --type: #0b6580; }
@media (prefers-color-scheme: dark) { :root { --ink: #e6e9ef; --dim: #a6afbd; --line: #394150; --paper: #161a21; --panel: #1e242d; --accent: #84b3f7; --chosen: #22334d;
  --good: #77d496; --bad: #ff9c94; --warn: #ecc260; --good-tint: #17301f; --bad-tint: #3b1f1f; --warn-tint: #382f14; --keyword: #d9a4f5; --string: #94d9a6; --value: #f2b277; --type: #72cfe8; } }
* { box-sizing: border-box; }
body { font: 15px/1.45 system-ui, sans-serif; color: var(--ink); background: var(--paper); overflow-wrap: anywhere; }
.dim { color: var(--dim); } .good { color: var(--good); } .bad { color: var(--bad); } .warn { color: var(--warn); }
.comment { color: var(--dim); font-style: italic; } .keyword { color: var(--keyword); } .string { color: var(--string); } .value { color: var(--value); } .type { color: var(--type); }
`;

/** For the pages that are read like a document: the report, a student's feedback and the term. */
export const DOCUMENT: string = `${THEME}
body { max-width: 72rem; margin: 0 auto; padding: 1.5rem; }
h1 { margin: 0; } h2 { margin: 2.2rem 0 .6rem; } h3 { margin: 1.2rem 0 .4rem; font-size: 1rem; } th { color: var(--dim); }
.scroll { overflow-x: auto; } table { border-collapse: collapse; width: 100%; }
th, td { text-align: left; padding: .3rem .6rem; border-bottom: 1px solid var(--line); vertical-align: top; overflow-wrap: break-word; } .number { text-align: right; font-variant-numeric: tabular-nums; }
.figures { display: flex; flex-wrap: wrap; gap: .7rem; margin-top: 1rem; }
.figures div { background: var(--panel); border-radius: 8px; padding: .6rem 1.1rem; min-width: 7rem; } .figures b { display: block; font-size: 1.5rem; }
.rate { display: inline-grid; grid-template-columns: 1fr 8rem 9rem; gap: .8rem; width: calc(100% - 1.2rem); align-items: center; }
.meter { height: .6rem; background: var(--line); border-radius: 3px; } .meter i { display: block; height: 100%; background: var(--accent); border-radius: 3px; }
.sides { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr)); gap: .8rem; align-items: start; }
@media (min-width: 56rem) { .work { grid-template-columns: minmax(0, 5fr) minmax(0, 3fr); } } .parts { max-width: 42rem; margin-bottom: 1rem; }
pre, .code { font: 12.5px/1.5 ui-monospace, monospace; background: var(--panel); border-radius: 6px; padding: .6rem; margin: 0 0 .6rem; white-space: pre-wrap; tab-size: 2; counter-reset: line; }
.line { display: block; padding-left: 3em; color: inherit; } mark.line { background: var(--warn-tint); }
.line::before { counter-increment: line; content: counter(line); display: inline-block; width: 3em; margin-left: -3em; color: var(--dim); }
.note { font: 14px/1.4 system-ui, sans-serif; white-space: pre-wrap; margin: .3rem 0; padding: .35rem .6rem; border-left: 3px solid var(--accent); border-radius: 0 5px 5px 0; background: var(--chosen); }
.code .note { margin-left: 2.6em; } .note.problem { border-color: var(--bad); background: var(--bad-tint); } .note.doubt { border-color: var(--warn); background: var(--warn-tint); }
.tests { list-style: none; margin: 0 0 .6rem; padding: 0; } .tests li { padding: .1rem 0; } .tests pre { margin: .2rem 0 .3rem 1.2rem; } .file { font: 12.5px ui-monospace, monospace; color: var(--dim); margin-bottom: .2rem; }
`;
