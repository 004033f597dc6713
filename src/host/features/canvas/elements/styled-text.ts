import { construct, property } from '../../../../types/declare.js';
import { defineClass } from '../../../../types/define.js';
import { field } from '../../../core/members/field.js';
import { newOf } from '../../../core/members/forward.js';
import { Font } from '../drawing/fonts.js';
import { Point, type Rectangle } from '../drawing/geometry.js';
import { Length } from '../drawing/lengths.js';
import { drawText } from '../drawing/marks.js';
import { Paint } from '../drawing/paint.js';
import { setLineWidth, setPaint } from '../drawing/styles.js';
import type { Surface } from '../drawing/surface.js';
import { choiceField, Element, elementMembers } from './element.js';
import { ASCENT, fitText } from './fit-text.js';

/** How far along each alignment is. */
const SHARES = { left: 0, center: 0.5, right: 1, top: 0, middle: 0.5, bottom: 1 };

export class StyledText extends Element {
  font: Font;
  fill: Paint | null = new Paint('#FFFFFF');
  stroke: Paint | null = null;
  strokeWidth = new Length(8, '%');
  align: 'left' | 'center' | 'right' = 'center';
  verticalAlign: 'top' | 'middle' | 'bottom' = 'middle';
  width = new Length(100, '%');
  wraps = true;
  override shadowColor: string | null = 'rgba(0, 0, 0, 0.55)';
  override shadowBlur = new Length(3);
  override shadowOffsetY = new Length(1);

  constructor(
    public text: string | null = '',
    font = 'bold 60% sans-serif',
  ) {
    super();
    this.font = Font.parse(font);
  }

  draw(surface: Surface, rect: Rectangle): void {
    const room = { width: this.width.toPixels(surface, rect.width), height: rect.height };
    const wanted = this.font.pixels(surface, rect.shorterSide);
    if (!this.text || !(room.width > 0 && wanted > 0)) return;
    surface.native.textAlign = this.align;
    surface.native.textBaseline = 'alphabetic';
    const { text, pixels, height } = fitText(surface, this.text, this.font, wanted, room, this.wraps);
    const top = rect.y + (rect.height - height) * SHARES[this.verticalAlign];
    const at = new Point(rect.x + rect.width * SHARES[this.align], top + pixels * ASCENT);
    const mark = (how: 'fillText' | 'strokeText'): void =>
      drawText(surface, how, text, at, this.wraps ? room.width : undefined);

    // Half of the outline is hidden under the letters.
    const outline = 2 * this.strokeWidth.toPixels(surface, pixels);
    const stroke = outline > 0 ? this.stroke : null;
    if (stroke) {
      setPaint(surface, 'strokeStyle', stroke);
      setLineWidth(surface, outline);
      surface.native.lineJoin = 'round';
      this.withShadow(surface, rect, () => mark('strokeText'));
    }
    if (!this.fill) return;
    setPaint(surface, 'fillStyle', this.fill);
    if (stroke) mark('fillText');
    else this.withShadow(surface, rect, () => mark('fillText'));
  }
}

export const StyledTextType = defineClass('StyledText', {
  doc: 'Text that is placed in a rectangle, and that wraps and shrinks to fit it.',
  instanceOf: StyledText,
  members: () => [
    ...elementMembers(StyledText),
    construct('(string? text)', 'White bold text.', newOf(StyledText)),
    field<StyledText>('string? Text', 'What it says.', 'text'),
    property(
      'string Font',
      'Its style, size and family. % is of the shorter side of the rectangle. Text that does not fit shrinks.',
      ({ font }: StyledText) => font.written,
      (element: StyledText, written: string | null) => {
        element.font = Font.parse(written);
      },
    ),
    field<StyledText>('Paint? Fill', 'The colour of the letters.', 'fill'),
    field<StyledText>('Paint? Stroke', 'The colour of their outline; null for none.', 'stroke'),
    field<StyledText>('Length StrokeWidth', "How thick the outline is. % is of the font's size.", 'strokeWidth'),
    choiceField<StyledText>('Align', 'Where it is across', 'align', 'center left right'),
    choiceField<StyledText>('VerticalAlign', 'Where it is from top to bottom', 'verticalAlign', 'middle top bottom'),
    field<StyledText>('Length Width', "The most width that it takes. % is of the rectangle's.", 'width'),
    field<StyledText>('bool Wrap', 'Whether it may take several lines; true unless set.', 'wraps'),
  ],
});
