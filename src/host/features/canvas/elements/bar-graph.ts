import { meter } from '../../../../runtime/meter.js';
import { method, property } from '../../../../types/declare.js';
import { defineClass } from '../../../../types/define.js';
import { inRange } from '../../../core/members/arguments.js';
import { field } from '../../../core/members/field.js';
import { own } from '../../../core/members/forward.js';
import { Rectangle } from '../drawing/geometry.js';
import { Length } from '../drawing/lengths.js';
import { Paint } from '../drawing/paint.js';
import { Path } from '../drawing/path.js';
import type { Surface } from '../drawing/surface.js';
import { ACCENT, Element, elementMembers, fillWith, PANEL, pixelsOf, rounded, shareOf } from './element.js';

const MOST_BARS = 1_000;
/** So that a value of 0 still shows as a bar. */
const LEAST_HEIGHT = 2;

class BarGraph extends Element {
  values: number[] = [];
  capacity = 20;
  maximum: number | null = null;
  fill: Paint | null = new Paint(ACCENT);
  track: Paint | null = new Paint(PANEL);
  gap = new Length(25, '%');
  padding = new Length(10, '%');

  add(value: number): void {
    this.values.push(Number.isFinite(value) ? value : 0);
    this.resize(this.capacity);
  }

  resize(capacity: number): void {
    this.capacity = inRange('Capacity', capacity, 1, MOST_BARS);
    meter.tick(capacity >> 4);
    this.values = this.values.slice(-capacity);
  }

  draw(surface: Surface, rect: Rectangle): void {
    const padding = pixelsOf(this.padding, surface, rect);
    this.withShadow(surface, rect, () => fillWith(surface, rounded(rect, padding * 1.2), this.track));
    const inside = rect.inset(padding);
    const step = inside.width / this.capacity;
    const width = Math.max(step - this.gap.toPixels(surface, step), 0);
    const maximum = this.maximum ?? Math.max(...this.values);
    const bars = Path.empty();
    this.values.forEach((value, index) => {
      const height = Math.max(inside.height * shareOf(Math.max(value, 0), maximum), LEAST_HEIGHT);
      const x = inside.right - (this.values.length - index) * step + (step - width) / 2;
      bars.roundRect(new Rectangle(x, inside.bottom - height, width, height), [Math.min(width * 0.3, height / 2)]);
    });
    meter.tick(this.values.length);
    fillWith(surface, bars, this.fill);
  }
}

export const BarGraphType = defineClass('BarGraph', {
  doc: 'The last few values as bars, with the newest on the right.',
  instanceOf: BarGraph,
  members: () => [
    ...elementMembers(BarGraph),
    method('void Add(double value)', 'Adds a bar. If the graph is full, the oldest goes.', own<BarGraph>('add')),
    method('void Clear()', 'Removes all bars.', (graph: BarGraph) => void graph.values.splice(0)),
    property('double[] Values', 'A copy of the values, oldest first.', ({ values }: BarGraph) => {
      meter.allocateItems(values.length);
      return [...values];
    }),
    property(
      'int Capacity',
      'How many bars it has room for; 20 unless set.',
      ({ capacity }: BarGraph) => capacity,
      (graph: BarGraph, capacity: number) => graph.resize(capacity),
    ),
    field<BarGraph>('double? Maximum', 'The value of a bar of full height; the largest one unless set.', 'maximum'),
    field<BarGraph>('Paint? Fill', 'The colour of the bars.', 'fill'),
    field<BarGraph>('Paint? Track', 'The colour behind them; null for none.', 'track'),
    field<BarGraph>('Length Gap', "The gap between bars. % is of one bar's room.", 'gap'),
    field<BarGraph>('Length Padding', 'The gap around the bars.', 'padding'),
  ],
});
