/** The URL of a click that would simply load another page of this site in this window. */
export function clickedUrl(event: MouseEvent): URL | undefined {
  const link = event.composedPath().find((node) => (node as Element).matches?.('a[href], area[href]')) as
    Element | undefined;
  const isModified = event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
  if (!link || isModified || event.defaultPrevented || link.matches('[download], [rel~=external]')) return undefined;
  const target = link.getAttribute('target') ?? document.querySelector('base[target]')?.getAttribute('target');
  return target && target !== '_self' ? undefined : urlOf(link);
}

/** Nothing for a link to another site. */
export function urlOf(link: Element): URL | undefined {
  try {
    const href = link.getAttribute('href')!;
    // A fragment or a hash route means this page, whatever `<base>` says.
    const url = new URL(href, href.startsWith('#') ? location.href : document.baseURI);
    // A blob's origin is the page's too.
    return url.protocol === location.protocol && url.host === location.host ? url : undefined;
  } catch {
    return undefined;
  }
}
