import type { Settings } from '../config/settings.js';
import { type Diagnostic, error, messageOf, warning } from '../diagnostics/diagnostic.js';
import { didYouMean, listSome, show } from '../diagnostics/wording.js';
import { lightningcss } from '../libraries.js';
import { kebabCase } from '../values/names.js';
import { escapeRisk, splitTopLevel } from '../values/syntax.js';
import type { Axis, Condition, Context } from './source.js';

export const THEME_AXIS = 'theme';

/** How a context is named to users: `dark` on the theme axis, `density=compact` on another. */
export function conditionName({ axis, context }: Condition): string {
  return axis === THEME_AXIS ? context : `${axis}=${context}`;
}

/** An axis as a layout finds it. Names are already in kebab-case, which makes them safe in a selector. */
export interface AxisPlan extends Omit<Axis, 'contexts'> {
  contexts: Pick<Context, 'name' | 'brands'>[];
}

/** The entry of a config table whose key is this name in any spelling. */
export function configured<T>(table: Record<string, T> | undefined, name: string): T | undefined {
  return Object.entries(table ?? {}).find(([key]) => kebabCase(key) === name)?.[1];
}

function cssFault(text: string, rule: string): string | undefined {
  if (text === '') return 'it is empty';
  const risk = escapeRisk(text) ?? (/<\/|^@/.test(text) ? 'it holds "</" or starts with "@"' : undefined);
  if (risk) return risk;
  try {
    return lightningcss().transform({ filename: 'config', code: Buffer.from(rule) }).warnings[0]?.message;
  } catch (thrown) {
    return messageOf(thrown);
  }
}

function isValid(kind: 'selector' | 'media query', text: string, context: string, diagnostics: Diagnostic[]): boolean {
  const fault = cssFault(text, kind === 'selector' ? `${text}{color:red}` : `@media ${text}{a{color:red}}`);
  if (fault === undefined) return true;
  const hint = `Write one such as ${kind === 'selector' ? `".${context}"` : '"(prefers-color-scheme: dark)"'}.`;
  diagnostics.push(
    error('invalid-config', `The ${kind} ${show(text)} for "${context}" is not valid: ${fault}`, { hint }),
  );
  return false;
}

function buildContext(
  axis: string,
  plan: AxisPlan['contexts'][number],
  settings: Settings,
  diagnostics: Diagnostic[],
): Context {
  const { name } = plan;
  const axisConfig = configured(settings.axes, axis);
  const theme = configured(settings.themes, name);
  const isTheme = kebabCase(theme?.axis ?? THEME_AXIS) === axis;
  // From the most general to the most particular, which wins.
  const choices = [
    axisConfig?.selector?.replaceAll('{context}', name),
    configured(axisConfig?.contexts, name),
    ...(isTheme ? [configured(settings.themeSelectors, name), theme?.selector] : []),
    isTheme && theme?.media !== undefined ? `@media ${theme.media.replace(/^\s*@media\b/i, '')}` : undefined,
  ];
  const context: Context = { ...plan, selectors: [`[data-${axis}="${name}"]`] };
  for (const choice of choices) {
    if (choice === undefined) continue;
    const media = /^\s*@media\b(.*)$/is.exec(choice)?.[1]?.trim();
    if (media !== undefined) {
      if (isValid('media query', media, name, diagnostics)) context.media = media;
    } else if (isValid('selector', choice.trim(), name, diagnostics)) context.selectors = splitTopLevel(choice, ',');
  }
  return context;
}

/** Gives each context its `data-` attribute, or the selectors and media query that the config asks for. */
export function buildAxis(plan: AxisPlan, settings: Settings, diagnostics: Diagnostic[]): Axis {
  return { ...plan, contexts: plan.contexts.map((context) => buildContext(plan.name, context, settings, diagnostics)) };
}

/** Warns of config for themes, axes and contexts that the project does not have. */
export function unusedAxisConfig(axes: readonly Axis[], settings: Settings): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const check = (key: string, table: object | undefined, kind: string, real: string[]): void => {
    for (const name of Object.keys(table ?? {}).filter((each) => !real.includes(kebabCase(each)))) {
      const hint = `${didYouMean(name, real)}It has: ${listSome(real, 20) || 'none'}.`;
      diagnostics.push(
        warning('unused-config', `Config "${key}" names the ${kind} ${show(name)}, which the project does not have`, {
          hint,
        }),
      );
    }
  };
  const namesIn = ({ contexts }: Axis): string[] => contexts.map(({ name }) => name);
  check('themes', settings.themes, 'theme', axes.flatMap(namesIn));
  check('themeSelectors', settings.themeSelectors, 'theme', axes.flatMap(namesIn));
  check(
    'axes',
    settings.axes,
    'axis',
    axes.map(({ name }) => name),
  );
  for (const axis of axes)
    check(`axes.${axis.name}.contexts`, configured(settings.axes, axis.name)?.contexts, 'context', namesIn(axis));
  return diagnostics;
}
