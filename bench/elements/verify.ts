/**
 * Runs in the page. Says what is wrong with the first instance that has not really rendered: every custom element in
 * it must be defined and up to date, and it must take up room and show its text.
 */
export function faultOfInstances(texts: string[]): string | undefined {
  const instances = [...document.body.firstElementChild!.children];
  if (instances.length !== texts.length) return `there are ${instances.length} instances, not ${texts.length}`;
  const range = document.createRange();
  for (const [index, instance] of instances.entries()) {
    let isShown = false;
    for (const nodes: Node[] = [instance]; nodes.length;) {
      const node = nodes.pop()!;
      nodes.push(...node.childNodes);
      if (node instanceof Text && node.data.trim() === texts[index]) {
        range.selectNode(node);
        isShown ||= range.getBoundingClientRect().width > 0;
      }
      if (!(node instanceof Element)) continue;
      if (node.shadowRoot) nodes.push(node.shadowRoot);
      if (!node.matches(':defined')) return `<${node.localName}> is not defined`;
      if (Reflect.get(node, 'isUpdatePending') === true) return `<${node.localName}> has an update pending`;
    }
    if (!instance.getBoundingClientRect().height) return `instance ${index} takes no room`;
    if (!isShown) return `instance ${index} does not show "${texts[index]}"`;
  }
  return undefined;
}
