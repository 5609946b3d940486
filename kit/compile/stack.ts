import { SourceMap, type SourceMapPayload } from 'node:module';
import { InputError, messageOf, type Place } from '../input/error.js';
import { lazy } from '../input/memo.js';
import type { Bundled } from './bundle.js';

/** Bundled code that runs in Node, with the map that leads back to its sources. */
export interface Program {
  code: string;
  map: string;
}

export const WITH_MAP = { sourcemap: 'external', sourcesContent: false } as const;

export function programOf({ outputFiles }: Bundled): Program {
  const textOf = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))!.text;
  return { code: textOf('.js'), map: textOf('.js.map') };
}

const maps = new Map<string, () => SourceMap>();

/** Gives the name by which stacks should know a program. The latest program of one name takes its place. */
export function enrol(name: string, { map }: Program): string {
  const url = `widgets:${encodeURIComponent(name).replace(/[()]/g, '_')}`;
  if (map)
    maps.set(
      url,
      lazy(() => new SourceMap(JSON.parse(map) as SourceMapPayload)),
    );
  return url;
}

/** The innermost line of the site's own code in an error's stack. */
export function placeOfError(error: unknown): Place | undefined {
  const stack = String((error as Error | undefined)?.stack);
  for (const [, url, line, column] of stack.matchAll(/(widgets:[^\s:()]+):(\d+):(\d+)/g)) {
    const entry = maps
      .get(url!)?.()
      .findEntry(Number(line) - 1, Number(column) - 1);
    if (entry && 'originalSource' in entry && entry.originalSource.startsWith('site:')) {
      return {
        file: decodeURI(entry.originalSource.slice(5)),
        line: entry.originalLine + 1,
        column: entry.originalColumn + 1,
      };
    }
  }
  return undefined;
}

/** Something that the site's code threw, as an error with a place. */
export function locate(error: unknown, otherwise: Place): InputError {
  if (error instanceof InputError) return error;
  return new InputError(placeOfError(error) ?? otherwise, messageOf(error), { cause: error });
}

/** Imports a program that is a module. */
export function importProgram(name: string, program: Program): Promise<Record<string, unknown>> {
  const code = `${program.code}\n//# sourceURL=${enrol(name, program)}`;
  return import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`) as Promise<
    Record<string, unknown>
  >;
}
