// Keeps the preview and the snippets in step with the form.
import { batch, snapshot, watch } from '@org/widgets/store';
import { fieldsOf, readFields } from './fields.js';
import { clearPreview, showPreview } from './preview.js';
import { lineOf } from './ranges.js';
import { previewPath, type Info } from './requests.js';
import { snippetsOf } from './snippets.js';
import { state } from './state.js';

/** For a widget with no translations, whose numbers, dates and direction still follow the language. */
const ANY_LANGUAGE = ['en', 'fr', 'de', 'es', 'ja', 'ar'];
const LANGUAGE_NAMES = new Intl.DisplayNames('en', { type: 'language' });

function nameOf(code: string): string {
  try {
    return LANGUAGE_NAMES.of(code) ?? code;
  } catch {
    return code;
  }
}

/** What the user changed is kept, so that versions can be compared on the same parameters. */
export function setUpPlayground(info: Info): void {
  const before = snapshot(state.playground);
  const fields = fieldsOf(info).map((field) => {
    const edited = before.fields.find(({ id, value, initial }) => id === field.id && value !== initial);
    return edited ? { ...field, value: edited.value } : field;
  });
  const codes = info.locales.length ? info.locales : ANY_LANGUAGE;
  const languages = codes.map((code) => ({ code, label: nameOf(code) }));
  state.playground = {
    fields,
    faults: [],
    languages,
    locale: codes.includes(before.locale) ? before.locale : codes[0]!,
  };
}

export function resetFields(): void {
  batch(() => state.playground.fields.forEach((field) => (field.value = field.initial)));
}

export function refreshPlayground(): void {
  const { widget, playground } = state;
  const { name, shown, versions } = widget;
  if (!name || !shown || !versions) return clearPreview();
  const { version } = shown;
  const { fields, locale, languages } = snapshot(playground);
  const { params, faults } = readFields(fields);
  playground.faults = faults;
  const line = lineOf(versions, version);
  state.snippets = snippetsOf({
    name,
    version,
    line,
    params,
    locale: locale === languages[0]?.code ? undefined : locale,
  });
  const broken = fields.find((_, index) => faults[index]);
  if (broken)
    clearPreview({
      variant: 'warning',
      title: 'Check the parameters',
      message: `"${broken.name}" is not a JSON ${broken.kind} yet.`,
    });
  else showPreview(previewPath(name, version, params, locale), `Preview of ${name} ${version}`);
}

export function followPlayground(): void {
  watch(
    () => [state.widget.shown, state.playground.locale, ...state.playground.fields.map(({ value }) => value)],
    refreshPlayground,
  );
}
