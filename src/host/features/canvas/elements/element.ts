import { construct, type MemberDeclaration, method, property } from '../../../../types/declare.js';
import { field } from '../../../core/members/field.js';
import { oneOf, quoted } from '../drawing/choices.js';
import type { Rectangle } from '../drawing/geometry.js';
import { Length } from '../drawing/lengths.js';
import { fill, stroke } from '../drawing/marks.js';
import { checkedColor, type Paint } from '../drawing/paint.js';
import { Path } from '../drawing/path.js';
import { setLineWidth, setPaint, setShadowBlur, setShadowColor } from '../drawing/styles.js';
import type { Surface } from '../drawing/surface.js';

export const ACCENT = '#8A4DFF';
export const PANEL = 'rgba(20, 16, 34, 0.88)';

/** Something ready-made that fills a rectangle. */
export abstract class Element {
  shadowColor: string | null = null;
  shadowBlur = new Length(0);
  shadowOffsetX = new Length(0);
  shadowOffsetY = new Length(0);

  /** The surface's settings are put back afterwards, and `rect` is not empty. */
  abstract draw(surface: Surface, rect: Rectangle): void;

  protected withShadow(surface: Surface, rect: Rectangle, action: () => void): void {
    if (this.shadowColor === null) return action();
    surface.isolated(() => {
      setShadowColor(surface, this.shadowColor);
      setShadowBlur(surface, pixelsOf(this.shadowBlur, surface, rect));
      surface.native.shadowOffsetX = this.shadowOffsetX.toPixels(surface, rect.shorterSide);
      surface.native.shadowOffsetY = this.shadowOffsetY.toPixels(surface, rect.shorterSide);
      action();
    });
  }
}

/** % is of the rectangle's shorter side. It is never negative. */
export function pixelsOf(length: Length, surface: Surface, rect: Rectangle): number {
  return Math.max(length.toPixels(surface, rect.shorterSide), 0) || 0;
}

/** From 0 to 1, whatever it is given. */
export function shareOf(value: number, maximum: number): number {
  return Math.min(Math.max(value / maximum, 0), 1) || 0;
}

export function rounded(rect: Rectangle, radius: number): Path {
  const path = Path.empty();
  path.roundRect(rect, [Math.min(Math.max(radius, 0), rect.shorterSide / 2)]);
  return path;
}

export function fillWith(surface: Surface, path: Path, paint: Paint | null): void {
  if (!paint) return;
  setPaint(surface, 'fillStyle', paint);
  fill(surface, path);
}

export function strokeWith(surface: Surface, path: Path, paint: Paint | null, width: number): void {
  if (!paint || width <= 0) return;
  setPaint(surface, 'strokeStyle', paint);
  setLineWidth(surface, width);
  stroke(surface, path);
}

/** `choices` has spaces between them. */
export function choiceField<Holder>(name: string, doc: string, key: keyof Holder, choices: string): MemberDeclaration {
  const words = choices.split(' ');
  return property(
    `string ${name}`,
    `${doc}: ${words.map(quoted).join(', ')}.`,
    (holder: Holder) => holder[key],
    (holder: Holder, written: string | null) =>
      void Object.assign(holder as object, { [key]: oneOf(name, written, words) }),
  );
}

function render(element: Element, surface: Surface, rect: Rectangle): void {
  const isDrawable = !rect.isEmpty && Number.isFinite(Math.fround(rect.right + rect.bottom));
  if (isDrawable) surface.isolated(() => element.draw(surface, rect));
}

export function elementMembers(Kind: new () => Element): MemberDeclaration[] {
  return [
    construct('()', 'One with the standard look.', () => new Kind()),
    method(
      'void Render(CanvasContext ctx, Rectangle rect)',
      "Draws it in a rectangle. The context's settings stay as they were.",
      render,
    ),
    property(
      'string? ShadowColor',
      'The colour of its shadow or glow; null for none.',
      ({ shadowColor }: Element) => shadowColor,
      (element: Element, color: string | null) => {
        element.shadowColor = color === null ? null : checkedColor(color);
      },
    ),
    field<Element>('Length ShadowBlur', 'How soft the shadow is.', 'shadowBlur'),
    field<Element>('Length ShadowOffsetX', 'How far the shadow falls to the right.', 'shadowOffsetX'),
    field<Element>('Length ShadowOffsetY', 'How far the shadow falls down.', 'shadowOffsetY'),
  ];
}
