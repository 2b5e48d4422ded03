import { wordsOf } from './names.js';
import { escapeRisk, fitsAnyType, quote, splitTopLevel } from './syntax.js';

const GENERIC_FAMILY =
  /^(?:serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-(?:serif|sans-serif|monospace|rounded)|math|emoji|fangsong)$/i;

/** Longer names first, so that "extrabold" is not read as "bold". The German ones name the styles of some foundries. */
const WEIGHTS: [RegExp, number][] = [
  [/(?:extra|ultra)(?:black|heavy)|^ultra$/, 950],
  [/extrafett/, 900],
  [/(?:extra|ultra)(?:light|leicht)/, 200],
  [/(?:extra|ultra)bold/, 800],
  [/(?:semi|demi)bold|^demi$|halbfett/, 600],
  [/(?:semi|demi)light/, 350],
  [/bold|dreiviertelfett/, 700],
  [/fett/, 800],
  [/black|heavy|^super$/, 900],
  [/medium|kr(?:ae|ä)ftig/, 500],
  [/light|leicht/, 300],
  [/thin|hairline/, 100],
  [/^(?:text|retina)$/, 450],
  [/regular|^\d*(?:normal|book|roman|plain|buch)$/, 400],
];

export interface FontStyle {
  weight?: number;
  style?: 'italic' | 'oblique';
  stretch?: string;
}

/** Reads a style as design tools name it: "Semi Bold Italic", "Condensed", "700 italic". */
export function parseFontStyle(text: string): FontStyle | undefined {
  let rest = wordsOf(text).join('');
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const match = pattern.exec(rest);
    if (match) rest = rest.replace(pattern, '');
    return match;
  };
  const style = take(/italic|oblique/)?.[0] as FontStyle['style'];
  const stretch = take(/(ultra|extra|semi)?(condensed|expanded)/)
    ?.slice(1)
    .filter(Boolean)
    .join('-');
  const weight = /^(?:[1-9]\d{0,2}|1000)$/.test(rest)
    ? Number(rest)
    : WEIGHTS.find(([pattern]) => pattern.test(rest))?.[1];
  if (weight === undefined && (rest !== '' || (!style && !stretch))) return undefined;
  return { weight, style, stretch };
}

/** Figma's words for what CSS calls otherwise. */
const KEYWORDS = new Map([
  ['original', 'none'],
  ['upper', 'uppercase'],
  ['lower', 'lowercase'],
  ['title', 'capitalize'],
  ['small-caps-forced', 'all-small-caps'],
  ['strikethrough', 'line-through'],
  ['strike-through', 'line-through'],
  ['regular', 'normal'],
]);

/** A text case, decoration or slant as CSS spells it. Anything but plain words stays as it is. */
export function textKeyword(text: string): string {
  if (!/^[a-z_ -]+$/i.test(text)) return text;
  const word = text.trim().toLowerCase().replaceAll('_', '-');
  return KEYWORDS.get(word.replaceAll(' ', '-')) ?? word.replace('small caps', 'small-caps');
}

/** One family name, quoted where CSS needs it. */
export function formatFamily(name: string): string {
  const quoted = /^(["'])(.*)\1$/s.exec(name);
  if (quoted) return escapeRisk(name) || name.includes('<') ? quote(quoted[2] as string) : name;
  if (fitsAnyType(name) && !escapeRisk(name)) return name;
  return /^-?[a-z][a-z\d-]*$/i.test(name) && name.toLowerCase() !== 'default' ? name : quote(name);
}

/** Whether a list of names ends in, or holds, a generic family such as `sans-serif`. */
export function looksLikeFontStack(text: string): boolean {
  return splitTopLevel(text, ',').some((name) => GENERIC_FAMILY.test(name));
}
