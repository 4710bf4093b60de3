type Names = [pattern: RegExp, name: string][];

// In this order, because each browser also claims to be those below it, and so does each system.
const BROWSERS: Names = [
  [/\bEdg(A|iOS)?\//, 'Edge'],
  [/\bOPR\//, 'Opera'],
  [/\bSamsungBrowser\//, 'Samsung Internet'],
  [/\b(Firefox|FxiOS)\//, 'Firefox'],
  [/(Chrome|Chromium|CriOS)\//, 'Chrome'],
  [/\bSafari\//, 'Safari'],
];

const SYSTEMS: Names = [
  [/\biPhone\b/, 'iPhone'],
  [/\biPad\b/, 'iPad'],
  [/\bAndroid\b/, 'Android'],
  [/\bCrOS\b/, 'ChromeOS'],
  [/\bWindows\b/, 'Windows'],
  [/\bMacintosh\b/, 'macOS'],
  [/\bLinux\b/, 'Linux'],
];

/** Such as "Firefox on Windows". A program that is no browser goes by its first word. */
export function describeDevice(userAgent: string | null | undefined): string {
  const text = userAgent?.trim();
  if (!text) return 'Unknown device';
  const among = (names: Names): string | undefined =>
    names.find(([pattern]) => pattern.test(text))?.[1];
  const program = text.startsWith('Mozilla/') ? 'A browser' : /^[^/\s]{1,40}/.exec(text)?.[0];
  const name = among(BROWSERS) ?? program ?? 'Unknown device';
  const system = among(SYSTEMS);
  return system ? `${name} on ${system}` : name;
}
