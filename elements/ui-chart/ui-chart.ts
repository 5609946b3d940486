import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { jsonObject, oneOf } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { jsonList } from '../../src/element/records.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { storePath } from '../../src/store/binding.js';
import { Cursor } from './cursor.js';
import { Drawing } from './drawing.js';
import { styles } from './ui-chart.styles.js';
import { template } from './ui-chart.template.js';

builtInStrings(() => import('./ui-chart.strings.js'));

/**
 * Its records come from `data`, or else from `bind`. It is as wide as its container, and 20rem high unless you give it
 * a `height` in CSS. Series take the colours `--ui-color-chart-1` to `--ui-color-chart-8`.
 *
 * @summary A line, area, bar or donut chart, from one point to 100,000.
 * @slot empty - What to show when there is no data.
 * @csspart plot - The drawing, which takes the focus.
 * @csspart line - A series' line.
 * @csspart area - The fill under a line.
 * @csspart bar - A bar.
 * @csspart slice - A slice of a donut.
 * @csspart total - The number in a donut's middle.
 * @csspart note - The text that names what a donut cannot draw.
 * @csspart gridline - A line across the plot.
 * @csspart tick - A label on an axis.
 * @csspart legend - The legend.
 * @csspart legend-item - A button that hides and shows a series or a slice.
 * @csspart tooltip - The values at a point.
 * @csspart empty - What shows when there is no data.
 * @cssState empty - It has no data.
 *
 * @example
 * ```html
 * <script type="application/json" data-ui-state>
 *   { "visits": [{ "label": "Search", "value": 5200 }, { "label": "Direct", "value": 3100 }, { "label": "Email", "value": 900 }] }
 * </script>
 * <ui-chart
 *   label="Revenue and costs"
 *   x="month"
 *   y="revenue, costs"
 *   format='{"style": "currency", "currency": "EUR"}'
 *   data='[
 *     {"month": "2026-01-01", "revenue": 18200, "costs": 14100},
 *     {"month": "2026-02-01", "revenue": 21900, "costs": 15300},
 *     {"month": "2026-03-01", "revenue": 20400, "costs": 16800},
 *     {"month": "2026-04-01", "revenue": 26700, "costs": 16200}
 *   ]'
 * ></ui-chart>
 * <ui-chart type="bar" label="Visits by source" bind="visits"></ui-chart>
 * <ui-chart type="donut" label="Share of visits" bind="visits"></ui-chart>
 * ```
 */
export class UiChart extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** The kind of chart. A donut shows the first series. */
  @property({ converter: oneOf('line', 'area', 'bar', 'donut') }) type: 'line' | 'area' | 'bar' | 'donut' = 'line';

  /** The chart's name, for screen readers. */
  @property() label = '';

  /** A list of records or of numbers, or JSON in the attribute. Assign a new list to change it. */
  @property({ converter: jsonList }) data?: unknown[];

  /** A path in the store that holds the records. */
  @property({ converter: storePath }) bind = '';

  /** The key of each record's category, number or ISO date. It is inferred if you leave it out. */
  @property() x = '';

  /** A key for each series, with commas between them or as an array. The default is every key that holds numbers. */
  @property() y: string | string[] = '';

  /** The series' names, in the order of `y`, with commas between them or as an array. */
  @property() series: string | string[] = '';

  /** Piles the series on one another: positive values upwards, and negative ones downwards. */
  @property({ type: Boolean }) stacked = false;

  /** Options of `Intl.NumberFormat` for the values, or JSON in the attribute. */
  @property({ converter: jsonObject() }) format?: Intl.NumberFormatOptions;

  /** Options of `Intl.DateTimeFormat` or `Intl.NumberFormat` for x, or JSON in the attribute. */
  @property({ attribute: 'x-format', converter: jsonObject() })
  xFormat?: Intl.DateTimeFormatOptions | Intl.NumberFormatOptions;

  /** @internal */
  readonly drawing: Drawing = new Drawing(this);
  /** @internal */
  readonly cursor: Cursor = new Cursor(this);

  /** Moves the focus to the plot. */
  override focus(options?: FocusOptions): void {
    this.shadowRoot?.querySelector<HTMLElement>('[part=plot]')?.focus(options);
  }

  protected override updated(): void {
    this.setStates({ empty: !this.drawing.figure });
  }

  protected override render(): TemplateResult {
    this.drawing.update();
    return template(this);
  }
}

define('ui-chart', UiChart);

declare global {
  interface HTMLElementTagNameMap {
    'ui-chart': UiChart;
  }
}
