/** Every element under a node, through open shadow roots. */
export function everyElement(root: ParentNode): Element[] {
  const own = (root as Element).shadowRoot;
  return [...(own ? everyElement(own) : []), ...[...root.children].flatMap((child) => [child, ...everyElement(child)])];
}

export { focused } from '../element/focus.js';

/** A short name for an error message. */
export function label(element: Element): string {
  const part = element.getAttribute('part');
  return `<${element.localName}${part ? ` part="${part}"` : ''}>`;
}

/** The markup under a node with its shadow roots, less what differs harmlessly between a server and a browser. */
export function outline(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!.replace(/\s+/g, '');
  if (node.nodeType === Node.COMMENT_NODE || /^(style|script)$/i.test(node.nodeName)) return '';
  const inside = [...node.childNodes].map(outline).join('');
  if (node.nodeType !== Node.ELEMENT_NODE) return inside;
  const element = node as Element & { value?: unknown };
  const isControl = element.matches('input, textarea');
  const attributes = [...element.attributes]
    .filter(({ name }) => !isControl || name !== 'value')
    .map(({ name, value }) => ` ${name}="${value}"`)
    .sort();
  if (isControl) attributes.push(` .value="${String(element.value)}"`);
  return `<${element.localName}${attributes.join('')}>${element.shadowRoot ? `#(${outline(element.shadowRoot)})` : ''}${inside}</>`;
}
