// The real compiler on the real mixin, so that the builder has no colour arithmetic of its own to drift.
import { compileString, type Importer } from 'sass';

export type Outcome = { css: string } | { error: string };

const partials = import.meta.glob<string>('../../themes/_*.scss', { query: '?raw', import: 'default', eager: true });

const themes: Importer<'sync'> = {
  canonicalize: (url) => new URL(`themes:/${url === '@org/widgets/themes' ? 'index' : url.split('/').at(-1)}`),
  load: ({ pathname }) => ({ contents: partials[`../../themes/_${pathname.slice(1)}.scss`]!, syntax: 'scss' }),
};

function compile(source: string): Outcome {
  try {
    return { css: compileString(source, { importers: [themes] }).css };
  } catch (error) {
    return { error: (error as { sassMessage?: string }).sassMessage ?? String(error) };
  }
}

addEventListener('message', ({ data }: MessageEvent<string>) => postMessage(compile(data)));
