import { closest, distance } from 'fastest-levenshtein';

export interface Place {
  /** From the site's folder. */
  file: string;
  line?: number;
  column?: number;
}

export function where({ file, line, column }: Place): string {
  return [file, line, line && column].filter(Boolean).join(':');
}

/** A fault that the user can mend. The message says where and why, so it is shown with no stack. */
export class InputError extends Error {
  override name = 'InputError';

  constructor(
    readonly place: Place,
    readonly reason: string,
    options?: ErrorOptions,
  ) {
    super(`${where(place)}: ${reason}`, options);
  }
}

export function placeIn(file: string, text: string, offset: number): Place {
  const before = text.slice(0, offset);
  return { file, line: before.split('\n').length, column: offset - before.lastIndexOf('\n') };
}

export function messageOf(error: unknown): string {
  return (error as Error | undefined)?.message ?? String(error);
}

/** The known name that a wrong one was probably meant to be. */
export function meant(name: string, known: Iterable<string>, within?: number): string | undefined {
  const names = [...known];
  const nearest = closest(name.slice(0, 100), names);
  return names.length && distance(name, nearest) <= (within ?? Math.max(2, nearest.length / 3)) ? nearest : undefined;
}

/** Says that there is no such name, and what there is instead. */
export function noSuch(what: string, name: string, known: Iterable<string>, otherwise = '.'): string {
  const names = [...known];
  const nearest = meant(name, names);
  const choice = names.length && names.length <= 12 ? `; use one of ${names.join(', ')}.` : otherwise;
  return `no ${what} ${JSON.stringify(name)}${nearest ? `; did you mean "${nearest}"?` : choice}`;
}
