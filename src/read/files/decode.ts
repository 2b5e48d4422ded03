export interface Encoding {
  name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  bom: boolean;
}

export interface Decoded {
  /** Without a byte-order mark. Line ends are as saved. */
  text: string;
  encoding: Encoding;
  /** Where the text holds characters that the guessed encoding has probably misread. */
  doubtAt?: number;
}

/** Bytes 0x80 to 0x9f. Some Node versions decode "windows-1252" as Latin-1, which has control codes there. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';
/** Western text has few accents in a row. Runs are Cyrillic, Japanese and so on, or UTF-8 in a damaged file. */
const NOT_WESTERN = /[\u0080-\u00ff]{4}|[\u00c2\u00c3][\u0080-\u00bf]|\u00e2[\u0080-\u00bf]{2}/;

function wideEncoding(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return { name: 'utf-16le', bom: true };
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return { name: 'utf-16be', bom: true };
  // The syntax of every format is ASCII, of which UTF-16 leaves every other byte zero.
  const zero = bytes.subarray(0, 64).indexOf(0);
  if (zero < 0 || bytes.length % 2 === 1) return undefined;
  return { name: zero % 2 === 1 ? 'utf-16le' : 'utf-16be', bom: false };
}

export function decode(bytes: Uint8Array): Decoded {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const wide = wideEncoding(bytes);
  if (wide) {
    const units = buffer.subarray(wide.bom ? 2 : 0, bytes.length - (bytes.length % 2));
    return {
      text: (wide.name === 'utf-16be' ? Buffer.from(units).swap16() : units).toString('utf16le'),
      encoding: wide,
    };
  }
  const bom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: { name: 'utf-8', bom } };
  } catch {
    const latin = buffer.toString('latin1', bom ? 3 : 0);
    const text = latin.replace(/[\u0080-\u009f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80] as string);
    return { text, encoding: { name: 'windows-1252', bom }, doubtAt: NOT_WESTERN.exec(latin)?.index };
  }
}
