import type { UiTable } from '@org/widgets/ui-table';
import type { Order } from './orders.js';

const VARIANTS = {
  Pending: 'warning',
  Paid: 'primary',
  Shipped: 'neutral',
  Delivered: 'success',
  Refunded: 'danger',
} as const;

function badge({ status }: Order): Node {
  return Object.assign(document.createElement('ui-badge'), { variant: VARIANTS[status], textContent: status });
}

function editButton({ id }: Order, edit: (id: number) => void): Node {
  const button = Object.assign(document.createElement('ui-button'), {
    variant: 'ghost',
    size: 'small',
    textContent: 'Edit',
  });
  button.setAttribute('aria-label', `Edit order ${id}`);
  button.addEventListener('click', () => edit(id));
  return button;
}

export function columns(edit: (id: number) => void): UiTable['columns'] {
  const euros = { style: 'currency', currency: 'EUR' } as const;
  return [
    { key: 'id', label: 'Order', type: 'number', align: 'start', width: '6rem', render: ({ id }) => `#${id}` },
    { key: 'customer' },
    { key: 'status', filterable: false, width: '7.5rem', render: (order) => badge(order as Order) },
    { key: 'placed', type: 'date', filterable: false, width: '8rem' },
    { key: 'country', filterable: false, width: '7.5rem' },
    { key: 'channel', filterable: false, width: '6.5rem' },
    { key: 'total', type: 'number', filterable: false, width: '7rem', format: euros },
    {
      label: 'Actions',
      align: 'end',
      width: '5rem',
      resizable: false,
      render: (order) => editButton(order as Order, edit),
    },
  ];
}
