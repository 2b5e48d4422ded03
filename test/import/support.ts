import { expect } from 'vitest';
import { build } from '../../src/compile/build.js';
import { loadSettings } from '../../src/config/load-settings.js';
import { importFile } from '../../src/import/import-file.js';
import { openPage } from '../support/browser.js';
import { createProject, type Files } from '../support/project.js';
import { runTailwind } from '../support/tailwind.js';

function flatten(node: Record<string, unknown>, path: string[]): [string, unknown][] {
  if ('$value' in node) return [[path.join('.'), node.$value]];
  return Object.entries(node).flatMap(([key, child]) => flatten(child as Record<string, unknown>, [...path, key]));
}

/** Imports the first of these files. `values` has what the token files outside themes/ hold, by path. */
export async function imported(files: Files, out?: string) {
  const project = createProject(files);
  const { settings } = await loadSettings({ cwd: project.root });
  if (!settings) throw new Error('The config is not valid.');
  const result = await importFile(Object.keys(files)[0], out, settings);
  const json = (file: string) => JSON.parse(project.read(file));
  const base = result.written.filter((file) => !/themes\/|synapse\.config/.test(file));
  const values = Object.fromEntries(base.flatMap((file) => flatten(json(file), [])));
  const reasons = Object.fromEntries(
    result.leftOut.map(({ name, reason, location }) => [name, `${location.line}: ${reason}`]),
  );
  return { project, result, json, values, reasons };
}

interface App {
  /** The stylesheet before, if it is not the imported file. */
  before?: (path: string) => string;
  /** CSS of the app's own, which it has before and after. */
  own?: string;
  classes: string;
  /** Inline styles, which read variables. */
  styles?: string[];
  /** Attributes for the root, and for a wrapper. */
  states?: string[];
}

function computedStyles(state: string) {
  const probe = document.createElement('div');
  probe.innerHTML = `<i ${state}></i>`;
  const root = document.documentElement;
  for (const name of root.getAttributeNames()) root.removeAttribute(name);
  for (const { name, value } of probe.children[0].attributes) root.setAttribute(name, value);
  for (const animation of document.getAnimations()) animation.pause();
  return [...document.querySelectorAll('p')].map((element) => {
    const frames = element.getAnimations().map((animation) => {
      animation.currentTime = 0;
      return (animation.effect as KeyframeEffect).getKeyframes();
    });
    const style = getComputedStyle(element);
    const properties = [...style].filter((name) => !name.startsWith('--'));
    return {
      id: element.title,
      frames: JSON.stringify(frames),
      ...Object.fromEntries(properties.map((name) => [name, style.getPropertyValue(name)])),
    };
  });
}

/** Imports, builds, and expects Chromium to compute every property as it did from the original. */
export async function expectRoundTrip(files: Files, { before, own = '', classes, styles = [], states = [] }: App) {
  const outcome = await imported(files);
  const { project, result } = outcome;
  expect(result.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(result.leftOut).toEqual([]);
  expect((await build({ cwd: project.root })).ok).toBe(true);

  const names = classes.trim().split(/\s+/);
  const probes = [...names.map((name) => `class="${name}"`), ...styles.map((style) => `style="${style}"`)];
  const group = (place: string) => probes.map((probe) => `<p ${probe} title='${place} ${probe}'>x</p>`).join('');
  const body = group('page') + states.map((state, i) => `<div ${state}>${group(`state ${i}`)}</div>`).join('');
  const source = Object.keys(files)[0];
  const sheets = [
    before?.(project.path(source)) ?? project.read(source),
    project.read('_generated/brands/default/vars.css'),
  ];
  const candidates = [...names, ...(styles.join().match(/--[\w-]+/g) ?? [])];
  const [was, is] = await Promise.all(
    sheets.map(async (sheet) => {
      const css = `@import "tailwindcss";\n${sheet.replace(/@import "tailwindcss";/, '')}\n${own}`;
      const page = await openPage(await runTailwind(css, candidates), body);
      const seen: Record<string, string>[] = [];
      for (const [colorScheme, width] of [
        ['light', 1000],
        ['dark', 500],
      ] as const) {
        await page.emulateMedia({ colorScheme });
        await page.setViewportSize({ width, height: 800 });
        for (const state of ['', ...states])
          for (const each of JSON.parse(
            await page.evaluate<string>(`JSON.stringify((${computedStyles})(${JSON.stringify(state)}))`),
          ))
            seen.push({ ...each, id: `${colorScheme}, root ${state}, ${each.id}` });
      }
      return seen;
    }),
  );
  const differences = was.flatMap((old, i) =>
    Object.keys(old).flatMap((name) =>
      old[name] === is[i][name] ? [] : `${old.id}: ${name} was ${old[name]}, is ${is[i][name]}`,
    ),
  );
  expect(differences.slice(0, 12)).toEqual([]);
  expect(was).toHaveLength(2 * probes.length * (states.length + 1) ** 2);
  return outcome;
}
