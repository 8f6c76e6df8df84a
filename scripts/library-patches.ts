import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { installRoot } from '../src/support/install.js';

export const guestFile = (name: string): string => join(installRoot, 'src', 'runner', 'guest', name);

const quoted = (name: string): string => JSON.stringify(guestFile(name));
const previews = `require(${quoted('previews.ts')})`;
const OWN_ERRORS: [RegExp, string] = [/'@vitest\/utils\/error'/, quoted('tests/adapters.ts')];

/** The runner awaits many steps that have nothing to do, and in this engine that takes longer than a small test. */
const SHORTCUTS: [RegExp, string][] = [
  [/await (?=runner\.on(BeforeRunTask|BeforeTryTask|AfterTryTask|TaskFinished|BeforeRunSuite)\b)/g, ''],
  [/(?=await callFixtureCleanup(From)?\(test\.context)/g, 'if (cleanupFnArrayMap.has(test.context)) '],
  [/await \$\("[\w.]+", \(\) => callSuiteHook\(suite, \w+, ("\w+"), .*\)\)/g, '(hasHooks(suite, $1) ? $& : [])'],
  [
    /async function (callAround(Each|All)Hooks)\(suite, (?:test, )?(\w+)\) \{/g,
    `function $1(suite, ...rest) { return hasHooks(suite, "around$2") ? $1Slowly(suite, ...rest) : rest.at(-1)(0); }
    async function $1Slowly(suite, ...rest) { const [test] = rest, $3 = rest.at(-1);`,
  ],
  [
    /await \$\("test\.callback", \(\) => limitMaxConcurrency\(\(\) => fn\(\)\)\)/,
    'await (test.concurrent ? limitMaxConcurrency(fn) : fn())',
  ],
  [
    /(?<=async function runSuiteChild\(c, runner\) \{)/,
    'if (c.type === "test" && !c.concurrent) return await runTest(c, runner);',
  ],
  // No tag is defined, so none brings options.
  [/(?<=const tagsOptions = )testTags\.map\([\s\S]*?\}, \{\}\);/, '{};'],
  [/(?<=const testTags = )unique\(.*\)/, 'options.tags || parentTags.length ? $& : []'],
  // Only a timeout aborts a test here, and that rejects it anyway.
  [/(?<=function withCancel\(fn, signal\) \{)/, 'return fn;'],
  [
    /$/,
    'function hasHooks(suite, name) { return getHooks(suite)[name].length > 0 || (suite !== suite.file && hasHooks(suite.suite ?? suite.file, name)); }',
  ],
];

/** Edits to bundled libraries, whose versions are pinned. The build fails when one no longer finds its place. */
const PATCHES: [file: RegExp, edits: [RegExp, string][]][] = [
  // Two costs at load: 20 ms for a segmenter that few texts need, and 8 ms for an encoder that none does.
  [
    /fast-wrap-ansi[/\\]lib[/\\]main\.js$/,
    [[/new Intl\.Segmenter\(\)/, '{ segment(text) { return (this.real ??= $&).segment(text); } }']],
  ],
  [/commonmark[/\\]lib[/\\](common|inlines)\.js$/, [[/from "entities"/, 'from "entities/lib/decode.js"']]],
  [
    /@vitest[/\\]expect[/\\]dist[/\\]index\.js$/,
    [
      OWN_ERRORS,
      // Otherwise a returned `{ asymmetricMatch: () => true }` would equal anything.
      [/(function isAsymmetric\(obj\) \{\s*return )/, '$1obj instanceof AsymmetricMatcher && '],
      // Otherwise Chai makes a copy of the assertion for a chain that Vitest's matchers do not have.
      [/return fn\.apply\(this, args\)(?=;\s*\} finally)/, '$& ?? this'],
      // Comparing a long list would use up more steps than making it.
      [
        /function eq\(a, b, .*\{/,
        '$& if (typeof a !== "object" && Object.is(a, b) && !globalThis[JEST_MATCHERS_OBJECT].customEqualityTesters.length) return true;',
      ],
    ],
  ],
  // It does nothing at run time, so one object serves every assertion.
  [
    /expect-type[/\\]dist[/\\]index\.js$/,
    [
      [/const expectTypeOf = \(_actual\) => \{/, 'let made; $& if (made) return made;'],
      [/return obj;/, 'return (made = obj);'],
    ],
  ],
  // `guardSpelling` does the same for all assertions at once.
  [/chai[/\\]index\.js$/, [[/return proxify\(this\);/, '']]],
  [
    /@vitest[/\\]runner[/\\]dist[/\\]chunk-artifact\.js$/,
    [
      OWN_ERRORS,
      [/^/, `import { adapt, noteDeadline, sourceOf, trust } from ${quoted('tests/bodies.ts')};`],
      [/handler: fn\b/, 'handler: adapt(fn)'],
      [/^function (before|after)(All|Each)\(fn, .*\{$/gm, '$& fn = adapt(fn, true);'],
      [/withTimeout\(handler,/g, 'withTimeout(adapt(handler, true),'],
      [/function configureProps\(fn, options\) \{/, '$& trust(fn);'],
      [/implementation\.toString\(\)/, 'sourceOf(implementation)'],
      // Mocha's `this.timeout()` moves the timer, and the clock moves only with timers.
      [/timer\.unref\?\.\(\);(?=\s*function rejectTimeoutError)/, 'noteDeadline(timer);'],
      [/now\$2\(\) - startTime >= timeout/, 'false'],
      // What is thrown is reported by its parts, so one without any would fail a test in silence.
      [/Array\.isArray\(err\)(?= \? err : \[err\])/, '$& && err.length > 0'],
      [/e instanceof AggregateError(?= \? e\.errors)/g, '$& && e.errors.length > 0'],
      // Jest's placeholder for a value.
      [
        /function formatTitle\(template, .*\{/,
        '$& template = template.replace(/%[%p]/g, (code) => code.replace("p", "o"));',
      ],
      // Stacks and updates for Vitest's own reporters, which would take much of a small test's time.
      [/new Error\("STACK_TRACE_ERROR"\)/g, 'undefined'],
      [/function updateTask\(event, task, runner\) \{/, '$& return;'],
      ...SHORTCUTS,
    ],
  ],
  [
    /@vitest[/\\]spy[/\\]dist[/\\]index\.js$/,
    [
      [/^/, `import { guardMock } from ${quoted('tests/mock-guard.ts')};`],
      [/(?<=Object\.defineProperty\(mock, "mock", \{\s*configurable: )false/, 'true'],
      [/^\treturn mock;\n\}\nfunction fn\(/m, 'guardMock(mock); $&'],
      // Printed whole, a mock fills the screen with its methods.
      [
        /mock\._isMockFunction = true;/,
        '$& Object.defineProperty(mock, Symbol.for("nodejs.util.inspect.custom"), { value: () => "[Function: mock]" });',
      ],
    ],
  ],
  // A message is plain text; the terminal's colours are added outside.
  [/tinyrainbow[/\\]dist[/\\]index\.js$/, [[/(let e = typeof process)/, 'return false; $1']]],
  [
    /fake-timers-src\.js$/,
    [
      // Made as the library loads, for a global object that it is never used on.
      [/(const defaultImplementation = )withGlobal\(globalObject\)/, '$1{}'],
      // The fakes are in the learner's reach, so the clock may not be a property of theirs.
      [/static clock;|(?<=IntlWithClock = \{) clock /g, ''],
      [/\b(ClockDate|IntlWithClock)\.clock\.now/g, 'latestClock.now'],
      [/clock\.Date\.clock = clock;/, 'latestClock = clock;'],
      [/(clock\.Intl|target\[method\])\.clock = clock;/g, ';'],
      [/function createDate\(\)/, 'let latestClock; $&'],
    ],
  ],
  [
    /node-inspect-extracted[/\\]dist[/\\]inspect\.js$/,
    [
      [
        /(kPending:(\w+),kRejected:(\w+),ALL_PROPERTIES.*?getPromiseDetails:)\(\)=>\[\w+,void 0\]/,
        `$1promise=>${previews}.promiseDetails(promise,$2,$3)`,
      ],
      [/isExternal:\w+=>[^,]+,/, 'isExternal:()=>!1,'],
      // It looks at the source, which a method spells otherwise and a hidden test does not show.
      [/isAsyncFunction:\w+=>.*?"async"\)/, 'isAsyncFunction:f=>/^Async.*Function$/.test(f[Symbol.toStringTag])'],
      [/isGeneratorFunction:\w+=>.*?\*\/\)/, 'isGeneratorFunction:f=>/GeneratorFunction$/.test(f[Symbol.toStringTag])'],
      [/previewEntries:\w+=>\[\[\],!1\]/, `previewEntries:${previews}.previewEntries`],
    ],
  ],
];

export const patchLibraries: Plugin = {
  name: 'patch-libraries',
  setup(bundler) {
    for (const [filter, edits] of PATCHES) {
      bundler.onLoad({ filter }, ({ path }) => ({
        contents: edits.reduce(
          (code, [pattern, replacement]) => {
            if (code.search(pattern) < 0) throw new Error(`${path} no longer matches ${pattern}`);
            return code.replace(pattern, replacement);
          },
          readFileSync(path, 'utf8'),
        ),
      }));
    }
  },
};
