/** Reads Firefox's accessibility tree in the words of Chromium's. It runs in the page's process, with privileges. */
export const ACCESSIBILITY_TREE = `
  const service = Cc['@mozilla.org/accessibilityService;1'].getService(Ci.nsIAccessibilityService);
  const frame = () => new Promise((drawn) => window.requestAnimationFrame(() => window.setTimeout(drawn)));
  const statesOf = (node) => {
    const [basic, extra] = [{}, {}];
    node.getState(basic, extra);
    return [...service.getStringStates(basic.value, extra.value)];
  };
  // The tree follows the page at the next frame.
  let root;
  do await frame();
  while (!(root = service.getAccessibleFor(window.document)) || statesOf(root).includes('stale'));
  await frame();
  // The first time, it takes several.
  for (const deadline = Date.now() + 5000; !root.childCount && Date.now() < deadline; ) await frame();

  const describe = (node) => {
    const states = statesOf(node);
    const has = (state) => states.includes(state);
    const attributes = Object.fromEntries([...node.attributes.enumerate()].map(({ key, value }) => [key, value]));
    const level = {};
    node.groupPosition(level, {}, {});
    const range = node instanceof Ci.nsIAccessibleValue ? node : undefined;
    const known = (number) => (Number.isNaN(number) ? undefined : number);
    return {
      role: node.computedARIARole.replace(/^img$/, 'image'),
      name: node.name ?? '',
      description: node.description || undefined,
      value: range ? known(range.currentValue) : node.value || undefined,
      valuemax: known(range?.maximumValue),
      level: level.value || undefined,
      roledescription: attributes.roledescription,
      controls: node.getRelationByType(Ci.nsIAccessibleRelation.RELATION_CONTROLLER_FOR).targetsCount || undefined,
      hasPopup: attributes.haspopup?.replace('true', 'menu'),
      checked: has('mixed') ? 'mixed' : has('checkable') ? String(has('checked')) : undefined,
      expanded: has('expandable') ? has('expanded') : undefined,
      selected: has('selectable') ? has('selected') : undefined,
      orientation: ['horizontal', 'vertical'].find(has),
      invalid: String(has('invalid')),
      disabled: has('unavailable') || undefined,
      focused: has('focused') || undefined,
      required: has('required'),
      modal: has('modal'),
    };
  };
  const walk = (node) => [
    describe(node),
    ...Array.from({ length: node.childCount }, (_, index) => walk(node.getChildAt(index))).flat(),
  ];
  return JSON.parse(JSON.stringify(walk(root)));`;
