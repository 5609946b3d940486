import { arrayMethods } from './array.js';
import { describeForeign, isIndex, isObject, mapEntries, put, type Data } from './json.js';
import { Cell, isTracking, settle, writing } from './signals.js';

/** Keys of the signals for "a key came or went" and "something changed at any depth". */
const KEYS = 0;
const DEEP = 1;

export const branches = new WeakMap<object, Branch>();
const mutators = arrayMethods((list, item, index) => branchOf(list)?.admit(item, String(index)) ?? item);
let clock = 0;

/** One object or array of a store, and the handler of its proxy. Its entries are primitives or other such proxies. */
export class Branch implements ProxyHandler<Data> {
  readonly proxy: Data;
  readonly #root: Branch;
  /** When it last changed at any depth. */
  #changedAt = 0;
  #cells: Map<unknown, Cell> | undefined;
  /** One entry for each place in the store that holds this branch. A branch outside the store has none. */
  readonly #parents: Branch[] = [];

  constructor(
    readonly data: Data,
    root?: Branch,
  ) {
    this.#root = root ?? this;
    // The engine looks a trap up on each use, and finds an own property sooner than an inherited one.
    this.proxy = new Proxy(data, Object.assign(this, { get: this.get, set: this.set }));
    branches.set(this.proxy, this);
  }

  get(data: Data, key: string | symbol): unknown {
    let value = data[key as string];
    // Only `__proto__` gives these, and comparing them is cheaper than comparing the key.
    if (value === Object.prototype || value === Array.prototype) value = undefined;
    if (typeof value !== 'function') this.#track(key, value);
    else if (Array.isArray(data)) return mutators.get(key) ?? value;
    // A name such as `valueOf` may yet become a key.
    else this.#track(key);
    return value;
  }

  has(data: Data, key: string | symbol): boolean {
    this.#track(key, this.#own(key as string));
    return key in data;
  }

  ownKeys(data: Data): (string | symbol)[] {
    this.#track(KEYS);
    return Reflect.ownKeys(data);
  }

  getOwnPropertyDescriptor(data: Data, key: string | symbol): PropertyDescriptor | undefined {
    this.#track(KEYS);
    return Reflect.getOwnPropertyDescriptor(data, key);
  }

  set(data: Data, key: string | symbol, value: unknown): boolean {
    if (typeof key === 'symbol') this.#refuse([String(key)], 'a symbol key');
    writing(this, key);
    if (!Array.isArray(data)) this.#assign(key, this.admit(value, key));
    else if (key === 'length') this.#resize(data, value);
    else if (!isIndex(key)) this.#refuse([key], 'a named key on an array');
    else {
      const length = data.length;
      this.#assign(key, this.admit(value, key));
      if (+key >= length) this.#resize(data, +key + 1, length);
    }
    settle();
    return true;
  }

  deleteProperty(data: Data, key: string | symbol): boolean {
    return !Object.hasOwn(data, key) || this.set(data, key, undefined);
  }

  defineProperty(data: Data, key: string | symbol, descriptor: PropertyDescriptor): boolean {
    if (!('value' in descriptor) || Object.values({ ...descriptor, value: 0 }).includes(false)) {
      this.#refuse([String(key)], 'an accessor or a locked property');
    }
    return this.set(data, key, descriptor.value);
  }

  setPrototypeOf(): boolean {
    return false;
  }

  preventExtensions(): boolean {
    return false;
  }

  /** Depends on everything inside, and returns a number that grows with each change there. */
  trackDeeply(): number {
    this.#track(DEEP, this.#version());
    // Changes do not climb into a removed branch, so its reader follows each part.
    return this.#isStored()
      ? this.#changedAt
      : this.#children().reduce((latest, child) => Math.max(latest, child.trackDeeply()), this.#changedAt);
  }

  /** Takes on a copy of the entries of `state`: all of them, or none if one is refused. */
  load(state: unknown): this {
    if (!isObject(state) || Array.isArray(state) || describeForeign(state)) {
      throw new TypeError('A store starts from a plain object, such as { items: [] }.');
    }
    const admitted = mapEntries(state, (value, key) => this.admit(value, key));
    for (const key of Object.keys(admitted)) this.#assign(key, admitted[key]);
    return this;
  }

  path(key: string): string {
    const parent = this.#parents[0];
    const name = parent && Object.keys(parent.data).find((name) => parent.data[name] === this.proxy);
    return `${parent?.path(name!) ?? (this.#isStored() ? 'store' : '(a removed branch)')}.${key}`;
  }

  /** Turns a value into what the store keeps, or throws before anything has changed. */
  admit(value: unknown, key: string): unknown {
    return isObject(value) || describeForeign(value) ? this.#adopt(value, [key], []) : value;
  }

  #adopt(value: unknown, keys: string[], ancestors: Data[]): unknown {
    const foreign = describeForeign(value);
    if (foreign) this.#refuse(keys, foreign);
    if (!isObject(value)) return value;
    const known = branches.get(value);
    const isOurs = known && known.#root === this.#root;
    if (isOurs ? known.#holds(this) : ancestors.includes(value)) this.#refuse(keys, 'a cycle');
    if (isOurs) return known.proxy;
    ancestors.push(value);
    const copy = mapEntries(known?.data ?? value, (item, key) => this.#adopt(item, [...keys, key], ancestors));
    ancestors.pop();
    return new Branch(copy, this.#root).proxy;
  }

  #refuse(keys: string[], what: string): never {
    throw new TypeError(`${this.path(keys.join('.'))}: cannot store ${what}. The store holds plain JSON data only.`);
  }

  #own(key: string): unknown {
    return Object.hasOwn(this.data, key) ? this.data[key] : undefined;
  }

  #track(key: unknown, value?: unknown): void {
    if (isTracking()) Cell.at((this.#cells ??= new Map<unknown, Cell>()), key, value).read();
  }

  #signal(key: unknown, value: unknown): void {
    this.#cells?.get(key)?.write(value);
  }

  /** `undefined` removes the key. */
  #assign(key: string, value: unknown): void {
    const before = this.#own(key);
    if (before === value) return;
    if (value === undefined) Reflect.deleteProperty(this.data, key);
    else if (before === undefined) put(this.data, key, value);
    else this.data[key] = value;
    if (this.#isStored()) {
      if (isObject(value)) branches.get(value)!.#attach(this);
      if (isObject(before)) branches.get(before)!.#detach(this);
    }
    clock++;
    this.#signal(key, value);
    if (before === undefined || value === undefined) this.#signal(KEYS, clock);
    this.#touch();
  }

  #resize(list: unknown[], size: unknown, before: number = list.length): void {
    if (size !== (size as number) >>> 0) throw new RangeError(`${this.path('length')}: ${String(size)} is no length.`);
    if (size === before) return;
    for (let index = list.length; index-- > size;) this.#assign(String(index), undefined);
    list.length = size;
    clock++;
    this.#signal('length', size);
    this.#touch();
  }

  #touch(): void {
    if (this.#changedAt === clock) return;
    this.#changedAt = clock;
    this.#signal(DEEP, this.#version());
    for (const parent of this.#parents) parent.#touch();
  }

  /** Differs in and out of the store, since deep readers must then track it in another way. */
  #version(): number {
    return this.#isStored() ? this.#changedAt : -1 - this.#changedAt;
  }

  #isStored(): boolean {
    return this.#parents.length > 0 || this.#root === this;
  }

  #children(): Branch[] {
    return Object.values(this.data).flatMap((value) => branchOf(value) ?? []);
  }

  /** Whether `other` is this branch or lies inside it. Looking upwards is cheap, but only the stored have parents. */
  #holds(other: Branch): boolean {
    if (other === this) return true;
    return this.#isStored()
      ? other.#parents.some((parent) => this.#holds(parent))
      : this.#children().some((child) => child.#holds(other));
  }

  #attach(parent: Branch): void {
    if (this.#parents.push(parent) > 1) return;
    for (const child of this.#children()) {
      child.#attach(this);
      // It may have changed while this branch was out of the store.
      this.#changedAt = Math.max(this.#changedAt, child.#changedAt);
    }
    this.#signal(DEEP, this.#version());
  }

  /** Children let go of a removed branch, or each replaced list would stay alive through the items it shared. */
  #detach(parent: Branch): void {
    this.#parents.splice(this.#parents.indexOf(parent), 1);
    if (this.#isStored()) return;
    for (const child of this.#children()) child.#detach(this);
    this.#signal(DEEP, this.#version());
  }
}

export function branchOf(value: unknown): Branch | undefined {
  return isObject(value) ? branches.get(value) : undefined;
}
