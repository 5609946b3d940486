/** One thing that a list offers: a `<ui-option>`, or plain data. */
export interface Choice {
  readonly value: string;
  readonly label: string;
  /** By itself or by its group. */
  readonly isDisabled?: boolean;
  readonly isHidden?: boolean;
  readonly groupLabel?: string;
}

/** The values in whatever the store or a script gives, which may be one, a list or nothing. */
export function valuesIn(given: unknown): string[] {
  return [given].flat().flatMap((one) => (one === undefined || typeof one === 'object' ? [] : String(one)));
}

/** What a form submits for some choices. As in the browser, disabled ones are left out. */
export function formValue(name: string, choices: Choice[]): FormData | string | null {
  const values = choices.filter((choice) => !choice.isDisabled).map(({ value }) => value);
  if (values.length < 2 || !name) return values[0] ?? null;
  const data = new FormData();
  for (const value of values) data.append(name, value);
  return data;
}

/** Reads the list that a field saved for Back. A browser that fills a field in gives plain text instead. */
export function savedList(state: string): unknown[] {
  try {
    const list: unknown = JSON.parse(state);
    return Array.isArray(list) ? list : [state];
  } catch {
    return [state];
  }
}
