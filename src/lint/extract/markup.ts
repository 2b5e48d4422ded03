import type { Node } from '@babel/types';
import { BraceScanner, type Braces } from './braces.js';
import type { Piece } from './class-values.js';
import { Scripts } from './script.js';
import { blanks, type Range, type Source } from './source.js';
import { type Attribute, type Tag, tokenize } from './tags.js';

export type Dialect = 'html' | 'vue' | 'svelte' | 'astro';

const FRONTMATTER = /^(\s*---)([\s\S]*?\n)[ \t]*---[ \t]*$/m;
const SCRIPT_TYPE = /^(?:|module|(?:text|application)\/(?:javascript|typescript|babel|jsx))$/i;
/** Vue's binding of an attribute, which Alpine has too. */
const BINDING = /^(?:v-bind|x-bind)?:([^.]+)|^v-bind$/;
/** Interpolations, and the custom blocks that hold prose or data. Scripts are matched so that they are left alone. */
const VUE_TEXT = /<script\b[\s\S]*?<\/script>|<!--[\s\S]*?-->|^<(docs|i18n)\b[\s\S]*?^<\/\1>|\{\{[^{}]*\}\}/gm;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Padded to the same length, so that offsets stay. */
function decodeEntities(code: string): string {
  return code.replace(/(?:&(?:amp|lt|gt|quot|apos);)+/g, (run) =>
    run.replace(/&(\w+);/g, (_, name: string) => ENTITIES[name] ?? '').padEnd(run.length),
  );
}

/** Reads the classes of a file that is markup with scripts in it. */
export class MarkupReader {
  private readonly scripts: Scripts;
  /** By the offset of each. */
  private readonly expressions = new Map<number, Braces>();

  constructor(
    private readonly source: Source,
    private readonly dialect: Dialect,
  ) {
    this.scripts = new Scripts(source);
  }

  read(): void {
    const { source } = this;
    const { tags, comments, unclosed } = tokenize(this.plainHtml());
    for (const comment of comments) source.comments.push(comment);
    if (unclosed && source.faults.length === 0)
      source.faults.push({ offset: unclosed.start, cause: 'This tag, or a quote in it, is never closed' });
    // Scripts come first, since the markup uses their names.
    for (const tag of tags) this.readBlock(tag);
    for (const tag of tags) {
      source.constructs.push(tag);
      for (const attribute of tag.attributes) this.readAttribute(attribute);
    }
    for (const expression of this.expressions.values()) this.readOther(expression);
  }

  private plainHtml(): string {
    const { source, dialect } = this;
    if (dialect === 'html') return source.text;
    // The tokenizer would take the components `<Title>` and `<Textarea>` for elements that hold only text.
    let text = source.text.replace(/(?<=<\/?)[ST](?=(?:itle|extarea|cript|tyle)[\s/>])/g, 'C');
    if (dialect === 'vue')
      return text.replace(VUE_TEXT, (all) => (/^<(?:script|!)/.test(all) ? all : blanks(all.length)));
    const frontmatter = dialect === 'astro' ? FRONTMATTER.exec(text) : null;
    if (frontmatter?.index === 0) {
      const [all, fence = '', code = ''] = frontmatter;
      this.scripts.readProgram({ start: fence.length, end: fence.length + code.length }, 'ts');
      text = blanks(all.length) + text.slice(all.length);
    }
    const scanner = new BraceScanner(source, text, dialect === 'astro');
    const html = scanner.scan();
    for (const expression of scanner.expressions) this.expressions.set(expression.start, expression);
    return html;
  }

  private readBlock({ name, attributes, content, start }: Tag): void {
    const valueOfAttribute = (wanted: string): string | undefined => {
      const value = attributes.find((attribute) => attribute.name === wanted)?.value;
      return value && this.source.slice(value);
    };
    if (!content) return;
    const [kind, language] = [name.toLowerCase(), valueOfAttribute('lang')];
    if (kind === 'style') this.source.styles.push(content);
    else if (kind === 'script' && SCRIPT_TYPE.test(valueOfAttribute('type') ?? ''))
      this.scripts.readProgram(content, language ?? 'js');
    else if (this.dialect === 'vue' && kind === 'template' && language === 'pug')
      this.source.faults.push({ offset: start, cause: 'Pug templates are not supported' });
  }

  private readAttribute(attribute: Attribute): void {
    const { source, scripts, dialect } = this;
    const { name, value, start } = attribute;
    const binding = BINDING.exec(name);
    const holdsClasses = this.holdsClasses(binding?.[1] ?? name);
    if (holdsClasses) source.constructs.push(attribute);
    if (dialect === 'svelte' && name.startsWith('class:') && name !== 'class:list')
      source.addWords({ start: start + 'class:'.length, end: start + name.length });
    else if (value && binding) {
      const code = decodeEntities(source.slice(value));
      if (!holdsClasses && !this.mayHoldClasses(code)) return;
      const node = scripts.readExpression(code, value.start, holdsClasses && dialect === 'vue');
      if (holdsClasses) scripts.readClasses([node]);
    } else if (value && holdsClasses) scripts.readClasses(this.piecesOf(value));
  }

  private holdsClasses(name: string): boolean {
    // HTML has no case in its attributes, and Vue takes `active-class` for `activeClass`.
    const plain = (text: string): string =>
      /html|vue/.test(this.dialect) ? text.toLowerCase().replaceAll('-', '') : text;
    return name === 'class:list' || this.source.names.classAttributes.some((each) => plain(each) === plain(name));
  }

  private mayHoldClasses(code: string): boolean {
    const { classAttributes, classFunctions } = this.source.names;
    return [...classAttributes, ...classFunctions].some((name) => code.includes(name));
  }

  private piecesOf({ start, end }: Range): Piece[] {
    const pieces: Piece[] = [];
    let from = start;
    for (let at = start; at < end; at++) {
      const expression = this.expressions.get(at);
      if (!expression) continue;
      pieces.push({ start: from, end: at }, this.take(expression));
      from = expression.end;
    }
    return [...pieces, { start: from, end }];
  }

  private take({ code, start }: Braces): Node | undefined {
    this.expressions.delete(start);
    return this.scripts.readExpression(code, start, true);
  }

  /** An expression that is not a class attribute's may still call a class function, or declare a constant. */
  private readOther({ code, start }: Braces): void {
    if (!this.mayHoldClasses(code)) return;
    const plain = code.replace(/^\s*(?:[@#:](?:else if|\w+)|\.\.\.)/, (keyword) => blanks(keyword.length));
    this.scripts.readExpression(plain, start, false);
  }
}
