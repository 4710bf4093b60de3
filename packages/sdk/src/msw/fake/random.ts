export function randomText(alphabet: string, length: number): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(length)), (value) =>
    alphabet.charAt(value % alphabet.length),
  ).join('');
}

export function randomToken(length = 43): string {
  return randomText('0123456789abcdefghijklmnopqrstuvwxyz', length);
}
