import { InvalidArgumentError, Option } from 'commander';

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Use a whole number from ${min} to ${max}.`);
  };
}

export const SITE = ['[site]', "the site's folder", '.'] as const;

export function portOption(port: number): Option {
  return new Option('-p, --port <port>', 'the port; 0 takes a free one')
    .argParser(wholeNumber(0, 65_535))
    .default(port);
}

export function hostOption(): Option {
  return new Option('--host <host>', 'the address to listen on').default('127.0.0.1');
}

export function baseOption(): Option {
  return new Option('--base <path>', 'the path under which the site is hosted, such as /shop/');
}

export function threadsOption(): Option {
  return new Option('--threads <count>', 'how many threads render').argParser(wholeNumber(1, 256));
}
