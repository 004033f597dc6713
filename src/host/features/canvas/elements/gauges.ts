import { type MemberDeclaration, property } from '../../../../types/declare.js';
import { defineClass } from '../../../../types/define.js';
import { field } from '../../../core/members/field.js';
import { Rectangle } from '../drawing/geometry.js';
import { Length } from '../drawing/lengths.js';
import { clip } from '../drawing/marks.js';
import { Gradient, Paint } from '../drawing/paint.js';
import { Path } from '../drawing/path.js';
import type { Surface } from '../drawing/surface.js';
import {
  ACCENT,
  choiceField,
  Element,
  elementMembers,
  fillWith,
  PANEL,
  pixelsOf,
  rounded,
  shareOf,
  strokeWith,
} from './element.js';
import { StyledText } from './styled-text.js';

const RADIANS_A_DEGREE = Math.PI / 180;

/** Shows how far a value has come. */
abstract class Gauge extends Element {
  value = 0;
  maximum = 100;
  fill: Paint | null = new Paint(ACCENT);
  track: Paint | null = new Paint(PANEL);
  readonly label = Object.assign(new StyledText(), { wraps: false });

  protected get share(): number {
    return shareOf(this.value, this.maximum);
  }
}

const gaugeMembers = (): MemberDeclaration[] => [
  field<Gauge>('double Value', 'How far it has come, from 0 to `Maximum`.', 'value'),
  field<Gauge>('double Maximum', 'The value at which it is full; 100 unless set.', 'maximum'),
  field<Gauge>('Paint? Fill', 'The colour of the part that is reached.', 'fill'),
  field<Gauge>('Paint? Track', 'The colour behind it; null for none.', 'track'),
  property('StyledText Label', 'The text in its middle, empty unless set.', ({ label }: Gauge) => label),
];

/** Light from above. */
function gloss({ native }: Surface, { y, bottom }: Rectangle): Gradient {
  const gradient = new Gradient(native.createLinearGradient(0, y, 0, bottom));
  gradient.addStop(0, '#FFFFFF40');
  gradient.addStop(1, '#FFFFFF00');
  return gradient;
}

class ProgressBar extends Gauge {
  direction: 'right' | 'left' | 'up' | 'down' = 'right';
  radius = new Length(50, '%');
  padding = new Length(10, '%');

  draw(surface: Surface, rect: Rectangle): void {
    const radius = pixelsOf(this.radius, surface, rect);
    const padding = pixelsOf(this.padding, surface, rect);
    const inside = rect.inset(padding);
    this.withShadow(surface, rect, () => fillWith(surface, rounded(rect, radius), this.track));
    if (this.share > 0 && this.fill) {
      surface.isolated(() => {
        // A whole bar slides in behind the clip, so that a short one keeps its round end.
        clip(surface, rounded(inside, radius - padding));
        const bar = rounded(this.#slid(inside), radius - padding);
        fillWith(surface, bar, this.fill);
        fillWith(surface, bar, gloss(surface, inside));
      });
    }
    this.label.draw(surface, rect.inset(padding * 1.5));
  }

  #slid({ x, y, width, height }: Rectangle): Rectangle {
    const [dx, dy] = { right: [-width, 0], left: [width, 0], up: [0, height], down: [0, -height] }[this.direction];
    const rest = 1 - this.share;
    return new Rectangle(x + dx * rest, y + dy * rest, width, height);
  }
}

export const ProgressBarType = defineClass('ProgressBar', {
  doc: 'A bar that fills up.',
  instanceOf: ProgressBar,
  members: () => [
    ...elementMembers(ProgressBar),
    ...gaugeMembers(),
    choiceField<ProgressBar>('Direction', 'Which way it fills', 'direction', 'right left up down'),
    field<ProgressBar>('Length Radius', 'How round its corners are.', 'radius'),
    field<ProgressBar>('Length Padding', 'The gap between the bar and the edge of its track.', 'padding'),
  ],
});

class RoundGauge extends Gauge {
  startDegrees = -135;
  sweepDegrees = 270;
  thickness = new Length(14, '%');

  draw(surface: Surface, rect: Rectangle): void {
    const thickness = Math.min(pixelsOf(this.thickness, surface, rect), rect.shorterSide / 2);
    const radius = (rect.shorterSide - thickness) / 2;
    surface.native.lineCap = 'round';
    this.withShadow(surface, rect, () => strokeWith(surface, this.#arc(rect, radius, 1), this.track, thickness));
    if (this.share > 0) {
      strokeWith(surface, this.#arc(rect, radius, this.share), this.fill, thickness * (this.track ? 0.72 : 1));
    }
    const hole = rect.shorterSide - 2 * thickness;
    this.label.draw(surface, Rectangle.around(rect.center, hole * 0.82, hole * 0.56));
  }

  #arc({ center }: Rectangle, radius: number, share: number): Path {
    const start = (this.startDegrees - 90) * RADIANS_A_DEGREE;
    const sweep = Math.min(Math.max(this.sweepDegrees, -360), 360) * share * RADIANS_A_DEGREE;
    const path = Path.empty();
    path.arc(center.x, center.y, radius, start, start + sweep, sweep < 0);
    return path;
  }
}

export const RoundGaugeType = defineClass('RoundGauge', {
  doc: 'A ring that fills up.',
  instanceOf: RoundGauge,
  members: () => [
    ...elementMembers(RoundGauge),
    ...gaugeMembers(),
    field<RoundGauge>(
      'double StartDegrees',
      'Where it starts, clockwise from the top; -135 unless set.',
      'startDegrees',
    ),
    field<RoundGauge>(
      'double SweepDegrees',
      'How far round it goes; 270 unless set. Below 0 it goes anticlockwise.',
      'sweepDegrees',
    ),
    field<RoundGauge>('Length Thickness', 'How thick the ring is.', 'thickness'),
  ],
});
