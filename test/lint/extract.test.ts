// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { describe, expect, test } from 'vitest';
import { LINT_DEFAULTS } from '../../src/lint/defaults.js';
import { extract } from '../../src/lint/extract/extract.js';

/** Also proves that each class stands where it is said to. */
function classesIn(file, text, names = {}) {
  const { classes, diagnostics } = extract(file, text, { ...LINT_DEFAULTS, ...names });
  expect(diagnostics).toEqual([]);
  const lines = text.split(/\r?\n/);
  for (const use of classes) {
    const { line, column } = use.locate();
    expect(lines[line - 1].slice(column - 1, column - 1 + use.text.length)).toBe(use.text);
  }
  return classes.flatMap((use) => (use.isIgnored ? [] : use.text)).join(' ');
}

describe('scripts', () => {
  test.each([
    ['<a title="no" className="a\r\n\tb">é😀 className="no" <b class="c" /></a>', 'a b c'],
    ['// cn("no")\nconst s = "no"; /* <a className="no"> */ t("no")', ''],
    ['<a className={size === "no" ? "a" : on && "b" || "c"} />', 'a b c'],
    ['<a className={`a p-${n} ${on ? "b" : ""} ${x}-no c${on ? " d" : ""} no-${on ? "x" : "y"}`} />', 'a b c d'],
    ['<a className={"a " + (on ? "b" : "c") + " no-" + n} />', 'a b c'],
    ['cn("a\\nb", ["c", on && clsx({ d: "no", "e f": x > 1, [`g`]: y })], t("no"), css["no"])', 'a b c d e f g'],
    ['<a className={["a", "b"].filter(Boolean).join(" ")} /> ; <a className={["no", x].join("-")} />', 'a b'],
    ['<a className={({ on }) => { if (on) return "a"; log("no"); return "b" }} />', 'a b'],
    ['const m = { sm: "a", lg: "b" } as const, o = { x: "c", y: "no" }; cn(m[size], o.x)', 'a b c'],
    ['const c = "no"; function F({ c }) { return <a className={c} /> }', ''],
    ['const a = b, b = a, f = () => f(); cn(a, f())', ''],
    ['import cx from "classnames"; import { cn as c } from "./u"; cx("a"); c("b"); utils.cn("c")', 'a b c'],
    ['h("a", { className: "a", id: "no" }); el.classList.add("b"); el.className = "c"', 'a b c'],
    [
      'cva(["a"], { variants: { no: { "p-1": "b", lg: ["c"] } }, compoundVariants: [{ no: "p-1", class: "d" }], defaultVariants: { no: "p-1" } })',
      'a b c d',
    ],
    [
      'tv({ base: "a", slots: { no: "b" }, variants: { no: { x: { no: "c" } } }, compoundSlots: [{ slots: ["no"], class: "d" }], compoundVariants: [{ class: { no: "e" } }] })',
      'a b c d e',
    ],
  ])('%j has the classes %j', (code, expected) => {
    expect(classesIn('a.tsx', code)).toBe(expected);
  });

  test('a .ts file may have casts and decorators', () => {
    expect(classesIn('a.ts', '@Component({}) class A { constructor(@In() a) {} x = cn(<string>"a") }')).toBe('a');
  });

  test('the configured names replace the usual ones', () => {
    const code = '<a className="no" tone="a" x={cn("no")} y={tw`b`} />';
    expect(classesIn('a.jsx', code, { classAttributes: ['tone'], classFunctions: ['tw'] })).toBe('a b');
  });
});

describe('markup', () => {
  test('HTML', () => {
    const html = `<!-- <a class="no"> --><p data-class="no" CLASS='a\r\n b'>class="no"</p><i class=c>
      <textarea><a class="no"></textarea><script type="application/json">{"class": "no"}</script>
      <script>if (a<b) cn("d"); const s = '<a class="no">'</script><style>.no { }</style>`;
    expect(classesIn('a.html', html)).toBe('a b c d');
  });

  test('Vue', () => {
    const vue = `<template><Title><p class="a" :class="[{ 'b': n > 1 &amp;&amp; x === 'no', c }, extra]" :id="'no'" /></Title>
      {{ '<i class="no">' }}<i v-bind:class="on ? 'd' : \`e\`" /></template>
      <script setup lang="ts">const extra = computed<string>(() => 'f'); const other = 'no'</script>`;
    expect(classesIn('a.vue', vue)).toBe('a b c d e f');
  });

  test('Svelte', () => {
    const svelte = `<script lang="ts">const k: string = 'a'; const o = { x: "{" }</script>
      {#if n < 2 && s === '<i class="no">'}<p on:click={() => { n > 1 }} class="b {on ? "c" : 'd'} p-{n} {k}" class:e={n > 1} class:f>it's</p>{/if}
      {#each xs as x}{@const y = cn('g')}<i class={['h', { i: x }]} />{/each}<style>p { color: red }</style>`;
    expect(classesIn('a.svelte', svelte)).toBe('a b c d e f g h i');
  });

  test('Astro', () => {
    const astro = `---\r\nconst k = 'a', s = '<i class="no">';\r\nif (!k) return cn('b');\r\n---\r\n
      <ul title="{" class:list={[k, { c: n > 1 }]}>{xs.map((x) => (<li class="d">it's <br> {x < 1 ? <b class={\`e\`} /> : 'no'}</li>
      <li class=\`f \${x}\`>{cn('g')}</li>))}</ul>{/* <i class="no"> */}{on && <><i class="h"/></>}<code is:raw>{</code>`;
    expect(classesIn('a.astro', astro)).toBe('a b c d e f g h');
  });
});

describe('ignore comments', () => {
  test.each([
    ['a.tsx', '<>\n{/* design-token-lint-ignore */}\n<a\n className="no\n no">\n<b className="a" /></a></>', 'a'],
    ['a.ts', '// synapse-lint-ignore: why\ncn(\n"no")\ncn("a")', 'a'],
    ['a.ts', 'const s = "// synapse-lint-ignore"\ncn("a")', 'a'],
    ['a.ts', 'cn("no")\n\n/* design-token-lint-ignore-file */', ''],
    ['a.vue', '<!-- design-token-lint-ignore -->\n<a\n class="no" />\n<a class="a" />', 'a'],
    ['a.astro', '{/* design-token-lint-ignore */}\n<a class="no" />\n<a class="a" />', 'a'],
  ])('%s %j leaves %j', (file, code, expected) => {
    expect(classesIn(file, code)).toBe(expected);
  });
});

test.each([
  ['a.tsx', 'const a = 1;\nconst = 2', 2, 7],
  ['a.vue', '<i />\n<script>\n  let = = 1</script>', 3, 9],
  ['a.vue', '<i\n :class="a ? ? b" />', 2, 14],
  ['a.svelte', '<i>\n {a', 2, 2],
  ['a.html', '<i>\n<a class="a>', 2, 1],
])('a fault in %s %j is at %i:%i', (file, code, line, column) => {
  expect(extract(file, code, LINT_DEFAULTS).diagnostics).toMatchObject([
    { code: 'syntax', location: { line, column } },
  ]);
});
