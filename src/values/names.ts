const PLAIN = /^[a-z0-9]+(?:-[a-z0-9]+)*$/;

/** `fontSize` to `font-size`. Digits stay with their letters (`2XL`, `h1`), and a dot becomes `_`. */
export function kebabCase(text: string): string {
  if (PLAIN.test(text)) return text;
  return text
    .normalize('NFC')
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=[\p{Lu}\p{N}])(?=\p{Lu}\p{Ll})/gu, '-')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}.]+/gu, '-')
    .replace(/^-|-$/g, '')
    .replaceAll('.', '_');
}

/** One key of a token's path as it appears in names. */
export function segmentName(key: string): string {
  if (PLAIN.test(key)) return key;
  // `_base` and `-1` are usually written to differ from a `base` and a `1` beside them.
  const sign = /^(?:_(?!_)|-(?=\d))/.exec(key)?.[0] ?? '';
  const name = kebabCase(key);
  return name ? sign + name : key.replace(/[^\p{Extended_Pictographic}]/gu, '');
}

/** The one function that names a variable, without its leading `--`. */
export function variableName(path: readonly string[]): string {
  return path.map(segmentName).filter(Boolean).join('-');
}

/** The lower-case words of a name or a file path. */
export function wordsOf(text: string): string[] {
  return kebabCase(text).split(/[-_]/).filter(Boolean);
}

/** Tailwind only reads ASCII class names, so `café` is `cafe` there. */
export function withoutAccents(name: string): string {
  if (!/[^ -~]/.test(name)) return name;
  const letters: Record<string, string> = {
    ß: 'ss',
    æ: 'ae',
    œ: 'oe',
    ø: 'o',
    ł: 'l',
    đ: 'd',
    ð: 'd',
    þ: 'th',
    ı: 'i',
  };
  return name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[ßæœøłđðþı]/g, (letter) => letters[letter] ?? letter);
}

/** A CSS property from its camelCase form: `WebkitLineClamp` is `-webkit-line-clamp`. */
export function propertyName(key: string): string {
  if (key.startsWith('--')) return key;
  const name = key.replace(/(?!^)[A-Z]/g, '-$&').toLowerCase();
  return /^(?:webkit|moz|ms|o)-/.test(name) ? `-${name}` : name;
}
