const BUCKETS = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10];

const HELP = {
  requests_total: 'Requests, by route and status.',
  renders_total: 'Renders, by widget and outcome.',
  processes_lost_total: 'Widget processes that looped, ran out of memory or ended.',
};

function family(name: string, type: string, help: string, samples: Iterable<[string, number]>): string {
  const lines = [...samples].map(([suffix, value]) => `widgets_registry_${name}${suffix} ${value}\n`);
  return `# HELP widgets_registry_${name} ${help}\n# TYPE widgets_registry_${name} ${type}\n${lines.join('')}`;
}

/** Counts in Prometheus's text format. No label comes from a request, so their number is bounded. */
export class Metrics {
  readonly #counters = {
    requests_total: new Map<string, number>(),
    renders_total: new Map<string, number>(),
    processes_lost_total: new Map([['', 0]]),
  };
  readonly #within = BUCKETS.map(() => 0);
  #count = 0;
  #sum = 0;

  count(name: keyof typeof HELP, labels = ''): void {
    const counter = this.#counters[name];
    counter.set(labels, (counter.get(labels) ?? 0) + 1);
  }

  time(seconds: number): void {
    BUCKETS.forEach((bound, index) => seconds <= bound && this.#within[index]!++);
    this.#count++;
    this.#sum += seconds;
  }

  text(gauges: [name: string, help: string, value: number][]): string {
    const buckets = BUCKETS.map((bound, index): [string, number] => [`_bucket{le="${bound}"}`, this.#within[index]!]);
    return [
      ...Object.entries(this.#counters).map(([name, samples]) =>
        family(name, 'counter', HELP[name as keyof typeof HELP], samples),
      ),
      family('request_seconds', 'histogram', 'The time from a request to its answer.', [
        ...buckets,
        ['_bucket{le="+Inf"}', this.#count],
        ['_sum', this.#sum],
        ['_count', this.#count],
      ]),
      ...gauges.map(([name, help, value]) => family(name, 'gauge', help, [['', value]])),
    ].join('');
  }
}
