declare module 'autocannon' {
  export interface Result {
    requests: { total: number };
    latency: { p99: number; max: number };
    duration: number;
    errors: number;
    non2xx: number;
    mismatches: number;
  }
  export default function autocannon(options: object): Promise<Result>;
}
