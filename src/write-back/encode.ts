import { obtain } from '../collections.js';
import { decode, type Encoding } from '../read/files/decode.js';

const tables = new Map<string, Map<string, number>>();

/** The decoder's own table turned round, so that the two cannot disagree. */
function windowsBytes(): Map<string, number> {
  return obtain(tables, 'windows-1252', () => {
    const bytes = Array.from({ length: 128 }, (_, i) => i + 128);
    return new Map(bytes.map((byte) => [decode(Uint8Array.of(byte)).text, byte]));
  });
}

export function canHold({ name }: Encoding, char: string): boolean {
  return name !== 'windows-1252' || char < '\u0080' || windowsBytes().has(char);
}

/** The reverse of `decode`, for text that the encoding can hold. */
export function encode(text: string, { name, bom }: Encoding): Buffer {
  if (name === 'windows-1252') {
    const table = windowsBytes();
    const latin = text.replace(/[\u0100-\uffff]/g, (char) => String.fromCharCode(table.get(char) ?? 0x3f));
    return Buffer.from(bom ? `\xef\xbb\xbf${latin}` : latin, 'latin1');
  }
  const bytes = Buffer.from(bom ? `\ufeff${text}` : text, name === 'utf-8' ? 'utf8' : 'utf16le');
  return name === 'utf-16be' ? bytes.swap16() : bytes;
}
