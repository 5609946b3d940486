// What the builder asks for, and the Sass that says the same.
export interface Choices {
  name: string;
  brand: string;
  /** Names with commas between them. */
  font: string;
  /** In rem. */
  radius: number;
  density: string;
  contrast: string;
}

export type Problems = Partial<Record<keyof Choices, string>>;

export const INITIAL: Choices = {
  name: 'harbour',
  brand: '#0f766e',
  font: 'system-ui, sans-serif',
  radius: 0.5,
  density: 'normal',
  contrast: 'normal',
};

export const NOT_A_COLOUR: string = 'Enter an opaque colour, such as #0b57d0, teal or rgb(11 87 208).';

const COLOUR = /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]+|(rgba?|hsla?|hwb|(ok)?l(ab|ch))\([\w\s.,%/-]+\))$/i;
const FONT_NAME = /^-?[\p{L}\d][\p{L}\d _-]*$/u;
const GENERIC_FONT = /^((sans-)?serif|monospace|cursive|system-ui|ui-[a-z-]+)$/;

const fontNames = (font: string): string[] =>
  font.split(',').map((name) => name.trim().replace(/^(["'])(.*)\1$/, '$2'));

/** Text becomes Sass source, so only plain names and colours pass. Sass itself has the last word on a colour. */
export function problemsWith({ name, brand, font }: Choices): Problems {
  const problems: Problems = {};
  if (!/^[a-z][a-z\d-]*$/.test(name.trim()))
    problems.name = 'Use lower-case letters, digits and hyphens, starting with a letter.';
  if (!COLOUR.test(brand.trim())) problems.brand = NOT_A_COLOUR;
  if (!fontNames(font).every((one) => FONT_NAME.test(one)))
    problems.font = 'Enter font names with commas between them, such as Inter, sans-serif.';
  return problems;
}

export function sassFor({ name, brand, font, radius, density, contrast }: Choices): string {
  const fonts = fontNames(font).map((one) => (GENERIC_FONT.test(one) ? one : `'${one}'`));
  return `@use '@org/widgets/themes';

@include themes.theme-sheet(
  '${name.trim()}',
  $brand: ${brand.trim()},
  $font: ${fonts.length > 1 ? `(${fonts.join(', ')})` : fonts[0]},
  $radius: ${radius}rem,
  $density: ${density},
  $contrast: ${contrast}
);
`;
}
