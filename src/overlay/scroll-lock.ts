import { shared } from '../store/shared.js';

/** A sheet of our own, so that the page's inline styles are never touched and need no restoring. */
const lock = shared('scroll-lock', () => ({ holders: 0, sheet: undefined as CSSStyleSheet | undefined }));

/** Stops the page from scrolling, and keeps the room that its scrollbar took. Returns the function that frees it. */
export function lockScroll(): () => void {
  if (!lock.holders++) {
    const root = document.documentElement;
    // The window takes its overflow from <body> unless <html> has one. Setting the other would make <body> a scroller.
    const owner = getComputedStyle(root).overflow === 'visible' ? 'body' : 'html';
    const gutter = innerWidth > root.clientWidth ? 'html { scrollbar-gutter: stable !important }' : '';
    lock.sheet = new CSSStyleSheet();
    lock.sheet.replaceSync(`${owner} { overflow: hidden !important } ${gutter}`);
    document.adoptedStyleSheets.push(lock.sheet);
  }
  return () => {
    if (!--lock.holders) document.adoptedStyleSheets = document.adoptedStyleSheets.filter((one) => one !== lock.sheet);
  };
}
