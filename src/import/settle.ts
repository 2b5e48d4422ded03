import type { Compilation } from '../compile/compilation.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { rootValue } from '../model/decision.js';
import { valuesOf } from '../model/evaluate.js';
import type { Token } from '../model/token.js';
import { keyText, naturalKey } from '../values/key-name.js';
import { parseQuantity } from '../values/quantity.js';
import { isFaithful } from './faithful.js';
import { allValues, type Findings, type Found, idOf, leaveOut } from './found.js';
import { type Settled, tokenFiles } from './token-files.js';
import { dtcgType, isChannels } from './types.js';

export type Compile = (files: Map<string, string>) => Promise<Compilation>;

/** Each round mends one more step along the chains of references. */
const MOST_ROUNDS = 40;
const KEY_FAULTS = ['key-collision', 'class-collision', 'captured-utility', 'class-name', 'static-key'];

/** Classes such as `p-4` and `z-10` have no key in Tailwind's theme: it works them out. */
const WORKED_OUT =
  /^(?:spacing|leading|border-width|opacity|z-index|transition-\w+)-(?:[\d_]+|px|none)$|^(?:radius|shadow)-(?:none|full)$/;

function isPlain(found: Found): boolean {
  return allValues(found).every((value) => typeof value !== 'object');
}

/** Compiles what was found again and again, until it builds and every value comes out as it went in. */
export class Settler {
  private readonly settled = new Map<Found, Settled>();
  private readonly typed = new Set<Found>();

  constructor(
    private readonly findings: Findings,
    /** The keys of Tailwind's own theme. */
    private readonly builtIn: ReadonlySet<string>,
  ) {
    for (const found of findings.found) {
      const isSpelt = allValues(found).some(isChannels);
      if (isSpelt) found.type = 'string';
      this.settled.set(found, { kind: isSpelt ? 'color' : found.type });
    }
  }

  async run(compile: Compile): Promise<{ files: Map<string, string>; compilation: Compilation }> {
    for (let round = 1; ; round++) {
      const files = tokenFiles(this.findings.found, this.settled);
      const compilation = await compile(files);
      if (round === MOST_ROUNDS || !this.mend(compilation)) return { files, compilation };
    }
  }

  /** Takes the first kind of step that has something to do, since each needs the outcome of those before it. */
  private mend({ diagnostics, brands }: Compilation): boolean {
    const tokens = new Map(brands[0]?.model.tokens.map((token) => [token.id, token]));
    const byId = new Map(this.findings.found.map((found) => [idOf(found), found]));
    const faulty = (faults: Diagnostic[]): [Found, Diagnostic][] => [
      ...new Map(
        faults.flatMap((fault): [Found, Diagnostic][] => {
          const found = byId.get(fault.token ?? '');
          return found ? [[found, fault]] : [];
        }),
      ),
    ];
    const each = (step: (found: Found, token: Token) => boolean): boolean =>
      [...byId].filter(([id, found]) => tokens.has(id) && step(found, tokens.get(id) as Token)).length > 0;

    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    for (const [found, fault] of faulty(errors)) this.mendError(found, fault);
    if (errors.length > 0) return faulty(errors).length > 0;
    const lost = [...byId].filter(([id]) => !tokens.has(id));
    for (const [, found] of lost) leaveOut(this.findings, found, 'its name cannot be that of a token');
    if (lost.length > 0 || each((found, token) => this.keepValue(found, token))) return true;
    if (each((found, token) => this.giveType(found, token))) return true;
    if (each((found, token) => this.giveKey(found, token))) return true;
    const clashes = faulty(diagnostics.filter(({ code }) => KEY_FAULTS.includes(code)));
    const yielding = clashes.filter(([found]) => found.key === undefined || found.key === 'harmless');
    for (const [found] of yielding) found.key = false;
    return yielding.length > 0;
  }

  private mendError(found: Found, { code, message }: Diagnostic): void {
    if (code !== 'invalid-value' || found.verbatim || !isPlain(found)) {
      leaveOut(this.findings, found, message.replace(`${idOf(found)}: `, ''));
      return;
    }
    found.verbatim = true;
    found.type = 'string';
  }

  private keepValue(found: Found, token: Token): boolean {
    // In a script, `16` among the spacings means 16px.
    if (typeof found.value === 'number') {
      const css = rootValue(valuesOf(token, 'live'))?.text ?? '';
      if (/[a-z]$/.test(css)) found.value = css;
      return false;
    }
    if (isFaithful(found, token)) return false;
    const quantity = parseQuantity(String(allValues(found)[0]));
    found.verbatim = true;
    if (quantity?.unit === '') found.type = quantity.value === 0 ? dtcgType(token.type, 0) : 'number';
    else found.type ??= token.type;
    return true;
  }

  private giveType(found: Found, token: Token): boolean {
    if (this.typed.has(found)) return false;
    this.typed.add(found);
    const settled = this.settled.get(found) as Settled;
    settled.kind ??= token.type;
    found.type = dtcgType(token.type, allValues(found)[0]);
    return true;
  }

  private giveKey(found: Found, token: Token): boolean {
    const natural = naturalKey(token.type, token.path);
    const usual = natural ? keyText(natural) : false;
    const changesClass = usual && (this.builtIn.has(usual) || WORKED_OUT.test(usual));
    const wanted = found.key === 'harmless' ? !changesClass && usual : (found.key ?? usual);
    const key = wanted === usual ? undefined : wanted;
    const settled = this.settled.get(found) as Settled;
    if (settled.key === key) return false;
    settled.key = key;
    return true;
  }
}
