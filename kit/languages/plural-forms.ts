import { parsePluralRule, type PluralRule } from './plural-rule.js';

const ONE_FORM = 'nplurals=1; plural=0;';
const TWO_FORMS = 'nplurals=2; plural=(n != 1);';
const FEW = 'n%10>=2 && n%10<=4 && (n%100<12 || n%100>14)';

/** One header for each way in which languages sort whole numbers. */
const HEADERS = [
  ONE_FORM,
  TWO_FORMS,
  'nplurals=2; plural=(n > 1);',
  'nplurals=2; plural=(n%10!=1 || n%100==11);',
  'nplurals=3; plural=(n==1 ? 0 : n==2 ? 1 : 2);',
  'nplurals=3; plural=(n==1 ? 0 : n>=2 && n<=4 ? 1 : 2);',
  `nplurals=3; plural=(n==1 ? 0 : ${FEW} ? 1 : 2);`,
  `nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : ${FEW} ? 1 : 2);`,
  'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2);',
  'nplurals=3; plural=(n%10==0 || (n%100>=11 && n%100<=19) ? 0 : n%10==1 ? 1 : 2);',
  'nplurals=3; plural=(n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2);',
  'nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3);',
  'nplurals=5; plural=(n==1 ? 0 : n==2 ? 1 : n>=3 && n<=6 ? 2 : n>=7 && n<=10 ? 3 : 4);',
  'nplurals=6; plural=(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5);',
  'nplurals=6; plural=(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5);',
];

export interface PluralForms {
  count: number;
  rule: PluralRule;
}

/** Plural rules repeat every hundred, after exceptions among the first. */
export const SAMPLES: number[] = Array.from({ length: 200 }, (_, n) => n);

export function parsePluralForms(header: string): PluralForms {
  const [, count, expression] = /^\s*nplurals\s*=\s*(\d+)\s*;\s*plural\s*=([^;]+);?\s*$/.exec(header) ?? [];
  if (!expression) throw new SyntaxError(`write it like "${TWO_FORMS}"`);
  const forms = { count: Number(count), rule: parsePluralRule(expression) };
  const stray = SAMPLES.find((n) => !(forms.rule(n) >= 0 && forms.rule(n) < forms.count));
  if (stray !== undefined) throw new SyntaxError(`for ${stray} it gives form ${forms.rule(stray)} of ${count}`);
  return forms;
}

/** The header that sorts numbers as `Intl.PluralRules` does for a language. English's stands in for a rare rule. */
export function pluralHeaderOf(locale: string): string {
  const rules = new Intl.PluralRules(locale);
  const categories = SAMPLES.map((n) => rules.select(n));
  const kinds = new Set(categories).size;
  const fits = (header: string): boolean => {
    const { count, rule } = parsePluralForms(header);
    return count === kinds && new Set(SAMPLES.map((n) => `${rule(n)} ${categories[n]}`)).size === kinds;
  };
  return HEADERS.find(fits) ?? TWO_FORMS;
}
