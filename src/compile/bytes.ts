let scratch = new Uint8Array(0);

/** Text as UTF-8, valid until the next call. Fresh memory for each large file costs more than writing it. */
export function borrowBytes(text: string): Uint8Array {
  const size = Buffer.byteLength(text);
  if (size > scratch.length) scratch = new Uint8Array(size * 2);
  new TextEncoder().encodeInto(text, scratch);
  return scratch.subarray(0, size);
}
