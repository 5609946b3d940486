// In a published widget's bundle, this stands in for `customElements`, so that its own tags get their version.
declare const WIDGET_TAGS: string;

// Through `self`, which the bundler leaves alone.
const real = self.customElements;
const renamed = new Map(JSON.parse(WIDGET_TAGS) as [string, string][]);

/** Instances keep arriving after this module has run, so each takes its own data as it connects. */
function takeDataOnConnect({ prototype }: CustomElementConstructor): void {
  const { connectedCallback } = prototype as { connectedCallback?(): void };
  prototype.connectedCallback = function (this: HTMLElement): void {
    const props = this.getAttribute('data-ui-props');
    this.removeAttribute('data-ui-props');
    if (props) Object.assign(this, JSON.parse(props));
    connectedCallback?.call(this);
  };
}

export const customElements: Partial<CustomElementRegistry> = {
  get: (tag) => real.get(renamed.get(tag) ?? tag),
  getName: (type) => real.getName(type),
  upgrade: (root) => real.upgrade(root),
  whenDefined: (tag) => real.whenDefined(renamed.get(tag) ?? tag),
  define(tag, type, options) {
    if (renamed.has(tag)) takeDataOnConnect(type);
    // Another version may have brought the same dependency.
    if (!real.get(renamed.get(tag) ?? tag)) real.define(renamed.get(tag) ?? tag, type, options);
  },
};
