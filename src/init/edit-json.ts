import { jsonc } from '../libraries.js';

/** Sets one value in a JSON text. Comments, order, indentation and line ends stay as they are. */
export function setInJson(text: string, path: string[], value: unknown): string {
  const { applyEdits, findNodeAtLocation, modify, parseTree } = jsonc();
  const tree = parseTree(text, [], { allowTrailingComma: true });
  const node = tree && findNodeAtLocation(tree, path);
  if (node) return applyEdits(text, [{ offset: node.offset, length: node.length, content: JSON.stringify(value) }]);

  const indent = /^[ \t]+(?=")/m.exec(text)?.[0];
  const isOneLine = !text.trim().includes('\n') && text.includes('"');
  const formattingOptions = { insertSpaces: !indent?.includes('\t'), tabSize: indent?.length ?? 2, keepLines: false };
  return applyEdits(text, modify(text, path, value, isOneLine ? {} : { formattingOptions }));
}
