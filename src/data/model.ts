import { snapshot } from '../store/index.js';
import { isObject, type Data } from '../store/json.js';
import { pathOf, type Query } from './address.js';
import { flush, invalidate, use } from './cache.js';
import { Place } from './place.js';
import { request } from './request.js';
import { resource, type Resource } from './resource.js';
import { validate, type Schema } from './schema.js';

export type Id = string | number;

export interface ModelOptions<T> {
  /** The field that identifies a record. The default is `id`. */
  key?: string;
  maxAge?: number;
  /** Checks each record. */
  schema?: Schema<T>;
}

/** A REST collection, cached in the store. */
export interface Model<T> {
  findOne(id: Id): Promise<T>;
  findAll(query?: Query): Promise<T[]>;
  /** What `findOne` loads, for following its status. */
  one(id: Id): Resource<T>;
  /** What `findAll` loads, for following its status. */
  all(query?: Query): Resource<T[]>;
  /** POSTs a record with no id, and PUTs one that has. Gives the record as saved. */
  save(record: Partial<T>): Promise<T>;
  remove(id: Id): Promise<void>;
  flush(): void;
}

export function model<T extends object = Data>(address: string, options: ModelOptions<T> = {}): Model<T> {
  const { key = 'id', maxAge, schema } = options;
  const url = address.replace(/\/$/, '');
  const idOf = (record: unknown): Id | undefined => (isObject(record) ? (record[key] as Id) : undefined) ?? undefined;

  function urlOf(id: Id): string {
    // No escape keeps a browser from reading "." and ".." as folders.
    if (/^\.{0,2}$/.test(String(id ?? ''))) throw new TypeError(`${url}: "${id}" cannot be a record's id.`);
    return `${url}/${encodeURIComponent(id)}`;
  }

  const listSchema: Schema<T[]> = {
    '~standard': {
      validate: async (list) =>
        Array.isArray(list)
          ? {
              value: await Promise.all(
                list.map((record, index) => validate(`GET ${url}, item ${index}`, record, schema)),
              ),
            }
          : { issues: [{ message: 'It must be an array.' }] },
    },
  };

  /** Shows a change everywhere at once. Only the server knows what a list or a query gives now, so those go stale. */
  function apply(id: Id | undefined, record?: T): void {
    const own = id === undefined ? undefined : urlOf(id);
    const replace = (item: unknown): unknown => (own && String(idOf(item)) === String(id) ? (record ?? []) : [item]);
    if (own) use(new Place(own));
    invalidate(
      (place) => [url, own].includes(pathOf(place.url)),
      (place) => {
        const isRecord = place.url === own;
        const data = isRecord ? record : place.data;
        if (data === undefined) place.empty();
        else place.fill(Array.isArray(data) ? data.flatMap(replace) : data);
        if (!isRecord) place.time = undefined;
      },
    );
  }

  const one = (id: Id): Resource<T> => resource(urlOf(id), { maxAge, schema });
  const all = (query?: Query): Resource<T[]> => resource(address, { query, maxAge, schema: listSchema });

  return {
    one,
    all,
    findOne: async (id) => one(id).load(),
    findAll: (query) => all(query).load(),
    flush: () => flush(url),
    async save(record) {
      const id = idOf(record);
      const [method, target] = id === undefined ? ['POST', address] : ['PUT', urlOf(id)];
      const body = snapshot(record);
      const reply = await request(target, { method, body });
      try {
        const saved = reply === null ? (body as T) : await validate(`${method} ${target}`, reply, schema);
        apply(idOf(saved) ?? id, saved);
        return saved;
      } catch (error) {
        // The server took the change, so what is cached is out of date.
        flush(url);
        throw error;
      }
    },
    async remove(id) {
      await request(urlOf(id), { method: 'DELETE' });
      apply(id);
    },
  };
}
