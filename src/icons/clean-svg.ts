const names = (list: string): Set<string> => new Set(list.split(' '));

const ELEMENTS = names(
  'svg g defs use symbol path circle ellipse line polyline polygon rect clipPath mask linearGradient radialGradient stop',
);
const GEOMETRY = names(
  'id href viewBox preserveAspectRatio d points x y x1 y1 x2 y2 cx cy r rx ry fx fy width height transform pathLength ' +
    'offset gradientUnits gradientTransform spreadMethod clipPathUnits maskUnits maskContentUnits',
);
const PAINT = /^(fill|stroke|stop|clip|mask)(-[a-z]+)?$|^(opacity|color|display|visibility|vector-effect|paint-order)$/;

const TAG = /<(\/?)([\w:.-]+)((?:[^<>"']|"[^"]*"|'[^']*')*?)(\/?)>/g;
const ATTRIBUTE = /([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

function declarations(css: string): [string, string][] {
  return [...css.matchAll(/([\w-]+)\s*:\s*([^;]+)/g)].map(([, name, value]) => [name!, value!.trim()]);
}

/** Drawing programs put paint in classes, as `.cls-1, .cls-2 { fill: none }`. */
function classRules(source: string): [selectors: string[], css: string][] {
  const css = [...source.matchAll(/<style[^>]*>([^]*?)<\/style>/g)].map((match) => match[1]).join('');
  return css.split('}').map((rule) => [rule.split('{')[0]!.match(/\.[\w-]+/g) ?? [], rule.split('{')[1] ?? '']);
}

function isHarmless(name: string, value: string): boolean {
  if (name === 'href') return /^#[\w.:-]+$/.test(value);
  // With no backslash, quote or entity to hide behind, the only address left is a reference inside the icon.
  return /^[\w\s#.,%()+/-]*$/.test(value) && !/url\((?!#)/i.test(value);
}

/**
 * Writes an SVG file again from its shapes and paint alone, so that it can run no script, fetch nothing and need no
 * inline style. It works on text because a server has no parser, and Trusted Types forbid the browser's.
 * Returns nothing if there is no `<svg>` in it.
 */
export function cleanSvg(source: string): string | undefined {
  const rules = classRules(source);
  const open: string[] = [];
  let skipped = 0;
  let markup = '';
  for (const [, closing, name, rest, empty] of source.replace(/<!--[^]*?-->/g, '').matchAll(TAG)) {
    if (!markup && (closing || name !== 'svg')) continue;
    if (closing) {
      if (skipped) skipped--;
      else markup += `</${open.pop()}>`;
    } else if (skipped || !ELEMENTS.has(name!)) {
      if (!empty) skipped++;
    } else {
      markup += `<${name}${cleanAttributes(rest!, rules, !markup)}>${empty ? `</${name}>` : ''}`;
      if (!empty) open.push(name!);
    }
    if (!open.length) return markup;
  }
  return undefined;
}

function cleanAttributes(source: string, rules: [string[], string][], isRoot: boolean): string {
  const given = new Map(
    [...source.matchAll(ATTRIBUTE)].map(([, name, double, single]) => [name!.replace('xlink:', ''), double ?? single!]),
  );
  const classes = given.get('class')?.split(/\s+/) ?? [];
  const styles = rules
    .filter(([selectors]) => classes.some((name) => selectors.includes(`.${name}`)))
    .map(([, css]) => css);
  for (const [name, value] of declarations([...styles, given.get('style')].join(';'))) {
    if (PAINT.test(name)) given.set(name, value);
  }
  if (isRoot && !given.has('viewBox')) {
    given.set('viewBox', `0 0 ${parseFloat(given.get('width')!) || 24} ${parseFloat(given.get('height')!) || 24}`);
  }
  return [...given]
    .map(([name, value]): [string, string] => [name, value.replace(/["']|&quot;/g, '').replace(/&#\w+;|\s+/g, ' ')])
    .filter(([name, value]) => (GEOMETRY.has(name) || PAINT.test(name)) && isHarmless(name, value))
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('');
}
