// Bytes as text, in the encodings that editors really write.

/** Lines end in `\n`, as they do in the editor. */
export function decode(bytes: Uint8Array): string {
  return decodeAny(bytes).replace(/\r\n?/g, "\n");
}

function decodeAny(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
