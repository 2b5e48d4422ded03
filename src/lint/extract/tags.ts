import { Tokenizer } from 'htmlparser2';
import type { Range } from './source.js';

export interface Attribute extends Range {
  name: string;
  /** Without its quotes. */
  value?: Range;
}

/** An opening tag. */
export interface Tag extends Range {
  name: string;
  attributes: Attribute[];
  /** The text that follows it, which for a script or a style is all its content. */
  content?: Range;
}

/** The opening tags and comments of HTML. `unclosed` is a tag that the text ends in. */
export function tokenize(html: string): { tags: Tag[]; comments: Range[]; unclosed?: Tag } {
  const tags: Tag[] = [];
  const comments: Range[] = [];
  let open: Tag | undefined;
  let awaitingText: Tag | undefined;
  const finish = (last: number): Tag | undefined => {
    const tag = open && Object.assign(open, { end: last + 1 });
    if (tag) tags.push(tag);
    open = undefined;
    return tag;
  };
  const skip = (): void => {};
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname(start: number, end: number): void {
        open = { name: html.slice(start, end), start: start - 1, end, attributes: [] };
        awaitingText = undefined;
      },
      onattribname(start: number, end: number): void {
        open?.attributes.push({ name: html.slice(start, end), start, end });
      },
      onattribdata(start: number, end: number): void {
        const attribute = open?.attributes.at(-1);
        if (attribute) Object.assign(attribute, { end, value: { start: attribute.value?.start ?? start, end } });
      },
      onopentagend(last: number): void {
        awaitingText = finish(last);
      },
      ontext(start: number, end: number): void {
        if (awaitingText) awaitingText.content = { start: awaitingText.end, end: Math.max(start, end) };
      },
      onclosetag(): void {
        awaitingText = undefined;
      },
      oncomment: (start, end) => comments.push({ start, end }),
      onselfclosingtag: finish,
      onattribend: skip,
      onattribentity: skip,
      oncdata: skip,
      ondeclaration: skip,
      onend: skip,
      onprocessinginstruction: skip,
      ontextentity: skip,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
  return { tags, comments, unclosed: open };
}
