/** Reads the URL as a browser would, so that case, tabs and control characters cannot disguise its scheme. */
function keepIf(harmless: RegExp, url: unknown): string | undefined {
  if (typeof url !== 'string' || !url.trim()) return undefined;
  try {
    return harmless.test(new URL(url, 'http://relative.invalid').href) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** The URL, if it is relative or following it cannot run script. */
export function safeLink(url: unknown): string | undefined {
  return keepIf(/^(https?|mailto|tel|sms|blob):/, url);
}

/** The URL, if it is relative or names a picture in a way that cannot run script. */
export function safeImage(url: unknown): string | undefined {
  return keepIf(/^(https?:|blob:|data:image\/)/i, url);
}
