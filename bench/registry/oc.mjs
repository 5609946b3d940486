// The real OpenComponents registry in production mode, over a folder in place of S3. It packages the card, and prints its address.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

const require = createRequire(import.meta.url);
const [componentPath, storage, port] = process.argv.slice(2);
const oc = require('oc');
const packaging = require('oc/dist/cli/domain/package-components.js').default();
await packaging({ componentPath, production: true, minify: true });
cpSync(join(componentPath, '_package'), join(storage, 'components/product-card/1.0.0'), { recursive: true });

// Like its S3 adapter, this reads a file once unless it is told otherwise.
const files = new Map();
async function getFile(path, force) {
  if (force || !files.has(path)) {
    if (!existsSync(join(storage, path))) throw { code: 'file_not_found', msg: path };
    files.set(path, readFileSync(join(storage, path), 'utf8'));
  }
  return files.get(path);
}
const adapter = () => ({
  adapterType: 'folder',
  maxConcurrentRequests: 20,
  isValid: () => true,
  getFile,
  getJson: async (path, force) => JSON.parse(await getFile(path, force)),
  async listSubDirectories(path) {
    if (!existsSync(join(storage, path))) throw { code: 'dir_not_found', msg: path };
    return readdirSync(join(storage, path), { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => name);
  },
  putDir: async (from, to) => cpSync(from, join(storage, to), { recursive: true }),
  async putFileContent(text, path) {
    mkdirSync(dirname(join(storage, path)), { recursive: true });
    writeFileSync(join(storage, path), text);
  },
});

const baseUrl = `http://127.0.0.1:${port}/`;
const registry = oc.Registry({
  baseUrl,
  // Given a number, it would listen on every interface.
  port: { port: Number(port), host: '127.0.0.1' },
  env: { name: 'production' },
  storage: { adapter, options: { componentsDir: 'components', path: baseUrl } },
});
await promisify(registry.start)();
console.log(baseUrl);
