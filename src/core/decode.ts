/** Reads UTF-16 where a byte-order mark says so, else UTF-8, else Windows-1252. */
export function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    // Without `stream`, some versions of Node decode Latin-1 instead and lose the curly quotes and €.
    return new TextDecoder("windows-1252").decode(bytes.subarray(hasUtf8Mark ? 3 : 0), { stream: true });
  }
}
