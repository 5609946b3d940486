/** The limits that docs/kit.md states. */
export const LIMITS = {
  /** Bytes in a page, layout, fragment, stylesheet or script. */
  source: 8 * 2 ** 20,
  /** Bytes in a JSON or .po file, and characters in a rendered page. */
  data: 64 * 2 ** 20,
  /** Levels in JSON and front matter. */
  depth: 100,
  /** Layouts within layouts, fragments within fragments, and data sets that extend others. */
  nesting: 32,
  /** Milliseconds that a page's templates, or its elements, may run without a pause. */
  render: 5000,
};
