import jsTokens from 'js-tokens';
import { blanks, overwrite, type Range, type Source } from './source.js';

/** `{…}`, with its braces. In `code`, any markup within it is replaced by a value. */
export interface Braces extends Range {
  code: string;
}

const VOID_TAG = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const BEFORE_VALUE = /^(?:[({[,?:;]|=>?|&&|\|\||\?\?|return)$/;

/**
 * Finds the expressions in Svelte and Astro markup. An HTML tokenizer cannot: their quotes, spaces and `>` would end
 * an attribute or a tag.
 */
export class BraceScanner {
  readonly expressions: Braces[] = [];
  /** The stretches that are JavaScript, in order. */
  private readonly hidden: Range[] = [];

  constructor(
    private readonly source: Source,
    private readonly text: string,
    private readonly isAstro: boolean,
  ) {}

  /** The markup as plain HTML, with every offset kept. */
  scan(): string {
    this.markup(0, false);
    return overwrite(this.text, this.hidden, (length) => '_'.repeat(length));
  }

  private next(pattern: RegExp, from: number): RegExpExecArray | null {
    pattern.lastIndex = from;
    return pattern.exec(this.text);
  }

  private after(pattern: RegExp, from: number): number {
    const match = this.next(pattern, from);
    return match ? match.index + match[0].length : this.text.length;
  }

  /** Each of these methods gives the offset after what it read. */
  private markup(from: number, oneElement: boolean): number {
    let [at, depth] = [from, 0];
    do {
      const match = this.next(/\{|<!--|<(\/?)([a-z][^\s/>{]*|(?=>))/gi, at);
      if (!match) return this.text.length;
      const { 0: opening, 1: slash, 2: name = '', index } = match;
      if (opening === '{') at = this.expression(index, this.isAstro);
      else if (opening === '<!--') at = this.after(/-->/g, index);
      else {
        at = this.tag(index + opening.length);
        const isRaw = /^(?:script|style)$/.test(name) || /\sis:raw\b/.test(this.text.slice(index, at));
        if (slash) depth--;
        else if (this.text[at - 2] === '/' || VOID_TAG.test(name)) continue;
        else if (isRaw) at = this.after(new RegExp(`</${name.replace(/\W/g, '.')}\\s*>`, 'g'), at);
        else depth++;
      }
    } while (!oneElement || depth > 0);
    return at;
  }

  private tag(from: number): number {
    let quote: string | undefined;
    for (let at = from; at < this.text.length; at++) {
      const character = this.text[at];
      // In Astro, braces between quotes are text.
      if (character === '{' && !(quote && this.isAstro)) at = this.expression(at, false) - 1;
      else if (quote) quote = character === quote ? undefined : quote;
      else if (character === '`' && this.isAstro) at = this.template(at) - 1;
      else if (character === '"' || character === "'") quote = character;
      else if (character === '>') return at + 1;
    }
    return this.text.length;
  }

  /** Astro takes a template literal as an attribute's value, without braces. */
  private template(start: number): number {
    let [end, depth] = [start, 0];
    for (const { type, value } of jsTokens(this.text.slice(start))) {
      end += value.length;
      depth += Number(type === 'TemplateHead') - Number(type === 'TemplateTail');
      if (depth === 0) break;
    }
    this.hidden.push({ start, end });
    this.expressions.push({ start, end, code: this.text.slice(start, end) });
    return end;
  }

  private expression(start: number, holdsMarkup: boolean): number {
    // The `/` of Svelte's `{/if}` would start a regular expression.
    if (this.next(/\{\/[a-z]+\s*\}/y, start)) return this.after(/\}/g, start);
    const elements: Range[] = [];
    let [at, from, depth, previous] = [start, start, 0, ''];
    let tokens = jsTokens(this.text.slice(at))[Symbol.iterator]();
    for (let step = tokens.next(); !step.done; step = tokens.next()) {
      const { type, value } = step.value;
      if (holdsMarkup && value === '<' && BEFORE_VALUE.test(previous) && this.next(/<[a-z>!]/iy, at)) {
        this.hidden.push({ start: from, end: at });
        from = this.markup(at, true);
        // Elements side by side are one value.
        const sibling = elements.at(-1);
        if (sibling && !this.text.slice(sibling.end, at).trim()) sibling.end = from;
        else elements.push({ start: at, end: from });
        at = from;
        tokens = jsTokens(this.text.slice(at))[Symbol.iterator]();
        continue;
      }
      if (type.endsWith('Comment')) this.source.comments.push({ start: at, end: at + value.length });
      else if (value.trim()) previous = value;
      at += value.length;
      if (type === 'Punctuator') depth += Number(value === '{') - Number(value === '}');
      if (depth > 0) continue;
      const inner = overwrite(this.text.slice(start + 1, at - 1), elements, (n) => `0${blanks(n - 1)}`, start + 1);
      this.hidden.push({ start: from, end: at });
      this.expressions.push({ start, end: at, code: ` ${inner}` });
      return at;
    }
    this.source.faults.push({ offset: start, cause: 'This "{" is never closed' });
    this.hidden.push({ start: from, end: this.text.length });
    return this.text.length;
  }
}
