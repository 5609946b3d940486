import type { FieldTexts } from '../forms/field.template.js';
import type { DateField } from './date-field.js';

/** The field for `fieldMessages` and `describedBy`, with its own problem where the page gives no `error`. */
export function withProblem({ label, hint, error, problem, outside }: DateField): FieldTexts {
  return { label, hint, error: error || problem, outside };
}
