type Loaders = Record<string, () => Promise<unknown>>;

/** Loads each element's code when its tag first appears: now or later, in the page or in an open shadow root. */
export function autoload(loaders: Loaders): void {
  if (!globalThis.MutationObserver) return;
  const awaited = new Set<string>();
  const observed = new WeakSet<Node>();
  let serverRendered = false;

  const observer = new MutationObserver((records) => {
    for (const record of records) for (const node of record.addedNodes) if (node instanceof Element) scan(node);
  });

  async function load(tag: string): Promise<void> {
    // Any instance on the page may be server-rendered, so the scan finishes first.
    await Promise.resolve();
    try {
      if (serverRendered) await import('./hydrate.js');
      await loaders[tag]?.();
    } catch (error) {
      awaited.delete(tag);
      console.error(`<${tag}> could not be loaded. Serve the whole dist/cdn folder, not autoload.js alone.`, error);
    }
  }

  function visit(element: Element): void {
    const tag = element.localName;
    if (element.shadowRoot) scan(element.shadowRoot);
    if (!tag.includes('-') || customElements.get(tag)) return;
    serverRendered ||= !!element.shadowRoot;
    if (awaited.has(tag)) return;
    awaited.add(tag);
    void load(tag);
    // An upgrade adds a shadow root, and no observer reports that.
    customElements.whenDefined(tag).then(
      () => scan(document),
      () => undefined,
    );
  }

  function scan(root: Element | Document | ShadowRoot): void {
    if (root instanceof Element) visit(root);
    else if (!observed.has(root)) {
      observed.add(root);
      observer.observe(root, { childList: true, subtree: true });
    }
    root.querySelectorAll('*').forEach(visit);
  }

  scan(document);
}
