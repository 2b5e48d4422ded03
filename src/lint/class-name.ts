/** `md:hover:!-mt-4` or `bg-ink/50!`, taken apart. */
export interface ClassName {
  text: string;
  /** With the app's prefix, which Tailwind writes as the first of them. */
  variants: string[];
  /** Without `!`, the minus sign and the modifier. */
  utility: string;
  isNegative: boolean;
  /** With its `/`, or empty. */
  modifier: string;
  /** Where the utility starts in the text. */
  offset: number;
}

function splitOutsideBrackets(text: string, separator: string): string[] {
  const parts: string[] = [];
  let [depth, from] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const character = text[at] as string;
    if ('[('.includes(character)) depth++;
    else if ('])'.includes(character)) depth--;
    else if (character === separator && depth === 0) {
      parts.push(text.slice(from, at));
      from = at + 1;
    }
  }
  return [...parts, text.slice(from)];
}

export function parseClass(text: string): ClassName {
  const variants = splitOutsideBrackets(text, ':');
  const last = variants.pop() as string;
  const lead = /^!?-?/.exec(last)?.[0] ?? '';
  const body = last.slice(lead.length).replace(/!$/, '');
  const [utility = ''] = splitOutsideBrackets(body, '/');
  return {
    text,
    variants,
    utility,
    isNegative: lead.endsWith('-'),
    modifier: body.slice(utility.length),
    offset: text.length - last.length + lead.length,
  };
}

/** The same class with another utility: its variants, sign, modifier and `!` stay. */
export function withUtility({ text, utility, offset }: ClassName, other: string): string {
  return text.slice(0, offset) + other + text.slice(offset + utility.length);
}

/** Each way to part a utility in two: `border` and `t-line`, `border-t` and `line`. */
export function splitsOf(utility: string): [root: string, value: string][] {
  return [...utility.matchAll(/(?<=.)-(?=.)/g)].map(({ index }) => [utility.slice(0, index), utility.slice(index + 1)]);
}
