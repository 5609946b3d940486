import { describeForeign, isObject, mapEntries, put, type Data } from './json.js';
import { batch, Cell, isTracking, untracked, written } from './signals.js';

/** Keys of the signals for "a key came or went" and "something changed at any depth". */
const KEYS = 0;
const DEEP = 1;

export const branches = new WeakMap<object, Branch>();
let clock = 0;

/** One object or array of a store, and the handler of its proxy. Its entries are primitives or other such proxies. */
export class Branch implements ProxyHandler<Data> {
  readonly proxy: Data;
  readonly root: Branch;
  /** When it last changed at any depth. */
  private changedAt = 0;
  private cells: Map<unknown, Cell> | undefined = undefined;
  /** One entry for each place in the store that holds this branch. A branch outside the store has none. */
  private readonly parents: Branch[] = [];

  constructor(
    readonly data: Data,
    root?: Branch,
  ) {
    this.root = root ?? this;
    this.proxy = new Proxy(data, this);
    branches.set(this.proxy, this);
  }

  get(data: Data, key: string | symbol): unknown {
    const value = data[key as string];
    if (typeof key === 'symbol') return value;
    if (typeof value === 'function' || key === '__proto__') {
      if (Array.isArray(data)) return arrayMethods.get(key) ?? (key === '__proto__' ? undefined : value);
      const own = this.own(key);
      this.track(key, own);
      return key === '__proto__' ? own : value;
    }
    this.track(key, value);
    return value;
  }

  has(data: Data, key: string | symbol): boolean {
    if (typeof key === 'string') this.track(key, this.own(key));
    return key in data;
  }

  ownKeys(data: Data): (string | symbol)[] {
    this.track(KEYS, 0);
    return Reflect.ownKeys(data);
  }

  getOwnPropertyDescriptor(data: Data, key: string | symbol): PropertyDescriptor | undefined {
    this.track(KEYS, 0);
    return Reflect.getOwnPropertyDescriptor(data, key);
  }

  set(data: Data, key: string | symbol, value: unknown): boolean {
    if (typeof key === 'symbol') this.refuse([String(key)], 'a symbol key');
    if (!Array.isArray(data)) this.assign(key, this.admit(value, key));
    else if (key === 'length') this.resize(data, value);
    else if (String(+key >>> 0) !== key) this.refuse([key], 'a named key on an array');
    else {
      const length = data.length;
      this.assign(key, this.admit(value, key));
      if (+key >= length) this.resize(data, +key + 1, length);
    }
    written(this, key);
    return true;
  }

  deleteProperty(_data: Data, key: string | symbol): boolean {
    if (typeof key === 'string') {
      this.assign(key, undefined);
      written(this, key);
    }
    return true;
  }

  defineProperty(data: Data, key: string | symbol, descriptor: PropertyDescriptor): boolean {
    return this.set(data, key, descriptor.get ?? descriptor.set ?? descriptor.value);
  }

  setPrototypeOf(): boolean {
    return false;
  }

  preventExtensions(): boolean {
    return false;
  }

  /** Depends on everything inside, and returns a number that grows with each change there. */
  trackDeeply(): number {
    this.track(DEEP, this.changedAt);
    return this.changedAt;
  }

  path(key?: string): string {
    const parent = this.parents[0];
    const own = parent
      ? parent.path(Object.keys(parent.data).find((name) => parent.data[name] === this.proxy))
      : this.root === this
        ? 'store'
        : '(a removed branch)';
    return key === undefined ? own : `${own}.${key}`;
  }

  /** Turns a value into what the store keeps, or throws before anything has changed. */
  admit(value: unknown, key: string): unknown {
    if (typeof value === 'string' || Number.isFinite(value)) return value;
    const keys: string[] = [];
    const open: Data[] = [];
    const visit = (item: unknown, name: string): unknown => {
      const foreign = describeForeign(item);
      if (foreign) this.refuse([...keys, name], foreign);
      if (!isObject(item)) return item;
      const known = branches.get(item);
      if (known?.root === this.root) {
        if (known.holds(this)) this.refuse([...keys, name], 'a cycle');
        return known.proxy;
      }
      if (open.includes(item)) this.refuse([...keys, name], 'a cycle');
      keys.push(name);
      open.push(item);
      const copy = mapEntries(known?.data ?? item, visit);
      keys.pop();
      open.pop();
      return new Branch(copy, this.root).proxy;
    };
    return visit(value, key);
  }

  private refuse(keys: string[], what: string): never {
    throw new TypeError(`${this.path(keys.join('.'))}: cannot store ${what}. The store holds plain JSON data only.`);
  }

  private own(key: string): unknown {
    return Object.hasOwn(this.data, key) ? this.data[key] : undefined;
  }

  private track(key: unknown, value: unknown): void {
    if (!isTracking()) return;
    const cells = (this.cells ??= new Map<unknown, Cell>());
    (cells.get(key) ?? new Cell(cells, key, value)).read();
  }

  /** `undefined` removes the key. */
  private assign(key: string, value: unknown): void {
    const before = this.own(key);
    if (before === value) return;
    if (value === undefined) Reflect.deleteProperty(this.data, key);
    else put(this.data, key, value);
    if ((isObject(value) || isObject(before)) && this.isStored()) {
      branchOf(value)?.attach(this);
      branchOf(before)?.detach(this);
    }
    clock++;
    this.cells?.get(key)?.write(value);
    if (before === undefined || value === undefined) this.cells?.get(KEYS)?.write(clock);
    this.touch();
  }

  private resize(list: unknown[], size: unknown, before: number = list.length): void {
    if (size !== (size as number) >>> 0) throw new RangeError(`${this.path('length')}: ${String(size)} is no length.`);
    if (size === before) return;
    for (let index = list.length; index-- > size;) this.assign(String(index), undefined);
    list.length = size;
    clock++;
    this.cells?.get('length')?.write(size);
    this.touch();
  }

  private touch(): void {
    if (this.changedAt === clock) return;
    this.changedAt = clock;
    this.cells?.get(DEEP)?.write(clock);
    for (const parent of this.parents) parent.touch();
  }

  private isStored(): boolean {
    return this.parents.length > 0 || this.root === this;
  }

  private children(): Branch[] {
    return Object.values(this.data).flatMap((value) => branchOf(value) ?? []);
  }

  /** Whether `other` is this branch or lies inside it. Looking upwards is cheap, but only the stored have parents. */
  private holds(other: Branch): boolean {
    if (other === this) return true;
    return this.isStored()
      ? other.parents.some((parent) => this.holds(parent))
      : this.children().some((child) => child.holds(other));
  }

  private attach(parent: Branch): void {
    if (this.parents.push(parent) === 1) for (const child of this.children()) child.attach(this);
  }

  /** Children let go of a removed branch, or each replaced list would stay alive through the items it shared. */
  private detach(parent: Branch): void {
    this.parents.splice(this.parents.indexOf(parent), 1);
    if (!this.parents.length) for (const child of this.children()) child.detach(this);
  }
}

export function branchOf(value: unknown): Branch | undefined {
  return isObject(value) ? branches.get(value) : undefined;
}

type ArrayMethod = (this: unknown[], ...args: unknown[]) => unknown;

/** The methods that change an array: each is one batch, and checks its new items before it moves any. */
const arrayMethods = new Map<string, ArrayMethod>(
  (['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill', 'copyWithin'] as const).map((name) => [
    name,
    function (...args) {
      const branch = branchOf(this);
      return batch(() =>
        untracked(() => {
          const firstItem = name === 'splice' ? 2 : name === 'push' || name === 'unshift' ? 0 : Infinity;
          const start = name === 'push' ? this.length : name === 'splice' ? Number(args[0]) : 0;
          const checked = args.map((item, index) =>
            branch && index >= firstItem ? branch.admit(item, String(start + index - firstItem)) : item,
          );
          return (Array.prototype[name] as ArrayMethod).apply(this, checked);
        }),
      );
    },
  ]),
);
