const RESERVED = /^(annotation-xml|color-profile|font-face(-\w+)?|missing-glyph)$/;

export function isCustomTag(tag: string): boolean {
  return /^[a-z][a-z\d._]*-[a-z\d._-]*$/.test(tag) && !RESERVED.test(tag);
}
