import { fixture } from '@open-wc/testing';
import '../../elements/ui-button/ui-button.js';
import '../../elements/ui-menu/ui-menu.js';
import { settled } from './inspect.js';

const MARKUP = `<ui-menu>
  <ui-button id="trigger" slot="trigger">Route</ui-button>
  <ui-menu-item id="rename">Rename <kbd slot="suffix">F2</kbd></ui-menu-item>
  <ui-menu-item id="print" disabled>Print</ui-menu-item>
  <ui-menu-item id="units">Units
    <ui-menu-item id="km" slot="submenu" type="radio" value="km" checked>Kilometres</ui-menu-item>
    <ui-menu-item id="mi" slot="submenu" type="radio" value="mi">Miles</ui-menu-item>
  </ui-menu-item>
  <ui-menu-item id="relief" type="checkbox">Relief</ui-menu-item>
  <ui-menu-item id="help" href="#help">Help</ui-menu-item>
</ui-menu>`;

/** A closed menu with every kind of item, and the focus on its trigger. */
export async function routeMenu(dir: string = 'ltr'): Promise<{ menu: Element; chosen: string[] }> {
  const menu = (await fixture(`<p dir="${dir}">${MARKUP}<button id="after">After</button></p>`)).firstElementChild!;
  const chosen: string[] = [];
  menu.addEventListener('ui-select', (event) => chosen.push((event as CustomEvent<{ value: string }>).detail.value));
  await settled();
  document.getElementById('trigger')!.focus();
  return { menu, chosen };
}
