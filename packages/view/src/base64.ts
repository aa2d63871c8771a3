/** Few enough bytes to pass as the arguments of one call. */
const BLOCK = 3 * 4096;

export function toBase64(bytes: Uint8Array): string {
  const blocks = [];
  for (let start = 0; start < bytes.length; start += BLOCK) {
    const block = bytes.subarray(start, start + BLOCK);
    blocks.push(btoa(Reflect.apply(String.fromCharCode, undefined, block)));
  }
  return blocks.join('');
}

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
