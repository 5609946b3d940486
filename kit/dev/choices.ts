/** What the toolbar has chosen. The language is not here: it is in the address, as it is in production. */
export interface Choices {
  /** The name of the cookie that holds them. */
  cookie: string;
  brand?: string;
  dir?: 'ltr' | 'rtl';
  hasGrid: boolean;
  isFolded: boolean;
}

const PREFIX = 'widgets-dev-';

function cookiesOf(request: Request): string[] {
  return request.headers.get('cookie')?.split(/;\s*/) ?? [];
}

export function choicesOf(request: Request): Choices {
  // Cookies do not tell ports apart, and two sites may be in development at once.
  const cookie = PREFIX + new URL(request.url).port;
  const saved = cookiesOf(request).find((one) => one.startsWith(`${cookie}=`));
  const values = new URLSearchParams(saved?.slice(cookie.length + 1));
  const dir = values.get('dir');
  return {
    cookie,
    brand: values.get('brand') ?? undefined,
    dir: dir === 'ltr' || dir === 'rtl' ? dir : undefined,
    hasGrid: values.has('grid'),
    isFolded: values.has('folded'),
  };
}

/** The request's `Cookie` header without the toolbar's own. */
export function otherCookies(request: Request): string {
  return cookiesOf(request)
    .filter((one) => !one.startsWith(PREFIX))
    .join('; ');
}
