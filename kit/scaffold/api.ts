// A model and a mock of one name are the two ends of one REST collection.
import { encodePath } from '../site/routes.js';
import type { Site } from '../site/site.js';
import { fromTemplates, taken, type Addition } from './files.js';
import { checkedName, isSameName, pascalCase, quoted, unfit } from './names.js';

function collection(given: string, kind: string): { name: string; stem: string; url: string } {
  const name = checkedName(given, kind, { folders: true }).replace(/^api\/|\.ts$/g, '');
  if (/\.(test|stories|styles|d|json|js)(\.|$)|(^|\/)index$/.test(name))
    throw unfit(given, kind, 'name it after a collection, such as members');
  return { name, stem: name.split('/').at(-1)!, url: `/api/${encodePath(name)}` };
}

/** The file of mocks/ that answers for a collection or for one of its records. */
function mockOf(site: Site, name: string): string | undefined {
  const routeOf = (path: string): string => path.replace(/^mocks\/(api\/)?|(\/index|\/\[[^/]+\])?\.\w+$/g, '');
  return [...site.folder.files].find((file) => file.startsWith('mocks/') && isSameName(routeOf(file), name));
}

export function newModel(site: Site, given: string): Addition {
  const { name, stem, url } = collection(given, 'a model');
  const type = pascalCase(stem);
  if (!/^\p{L}/u.test(type)) throw unfit(given, 'a model', 'it must begin with a letter');
  const rival = [...site.folder.files].find((file) => isSameName(file.replace(/\.m?[jt]s$/, ''), `models/${name}`));
  if (rival) throw taken(rival);
  // With these endings, no name can be a word of the language.
  const names = { type: `${type}Record`, model: `${type.replace(/^./u, (first) => first.toLowerCase())}Model` };
  const mock = mockOf(site, name);
  return {
    files: fromTemplates('model', { name, url, module: quoted(`./${stem}.js`), ...names }),
    notes: [mock ? `${mock} answers its requests.` : `It asks ${url}, which "widgets add mock ${name}" can answer.`],
  };
}

export function newMock(site: Site, given: string): Addition {
  const { name, stem, url } = collection(given, 'a mock');
  const rival = mockOf(site, name);
  if (rival) throw taken(rival);
  return {
    files: fromTemplates('mock', { name, url, module: quoted(`../${stem}.js`) }),
    notes: [`It answers ${url} and ${url}/1.`],
  };
}
