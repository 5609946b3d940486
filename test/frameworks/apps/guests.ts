import type { Column } from '@org/widgets/ui-table';

export interface Guest {
  id: number;
  name: string;
  nights: number;
}

export const columns: Column[] = [{ key: 'name' }, { key: 'nights', type: 'number' }];

export const guests: Guest[] = [
  { id: 1, name: 'Mei Tanaka', nights: 3 },
  { id: 2, name: 'Tomás Silva', nights: 5 },
];

declare module '@org/widgets/store' {
  interface State {
    member?: { name: string };
  }
}
