import type { DateField } from './date-field.js';

/** The field for `fieldMessages` and `describedBy`, with its own problem where the page gives no `error`. */
export function withProblem({ hint, error, problem, outside }: DateField): DateField {
  return { hint, error: error || problem, outside } as DateField;
}
