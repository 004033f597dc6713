import { construct } from '../../../../types/declare.js';
import { defineClass } from '../../../../types/define.js';
import { field } from '../../../core/members/field.js';
import { newOf } from '../../../core/members/forward.js';
import { Rectangle } from '../drawing/geometry.js';
import { Length } from '../drawing/lengths.js';
import { clip, drawImage } from '../drawing/marks.js';
import { Paint } from '../drawing/paint.js';
import type { Picture } from '../drawing/picture.js';
import type { Surface } from '../drawing/surface.js';
import { choiceField, Element, elementMembers, fillWith, PANEL, pixelsOf, rounded, strokeWith } from './element.js';

class StyledRectangle extends Element {
  fill: Paint | null = new Paint(PANEL);
  stroke: Paint | null = new Paint('rgba(255, 255, 255, 0.16)');
  strokeWidth = new Length(2);
  radius = new Length(14, '%');

  draw(surface: Surface, rect: Rectangle): void {
    const radius = pixelsOf(this.radius, surface, rect);
    this.withShadow(surface, rect, () => fillWith(surface, rounded(rect, radius), this.fill));
    const width = Math.min(pixelsOf(this.strokeWidth, surface, rect), rect.shorterSide / 2);
    strokeWith(surface, rounded(rect.inset(width / 2), radius - width / 2), this.stroke, width);
  }
}

export const StyledRectangleType = defineClass('StyledRectangle', {
  doc: 'A panel with round corners and a border.',
  instanceOf: StyledRectangle,
  members: () => [
    ...elementMembers(StyledRectangle),
    field<StyledRectangle>('Paint? Fill', 'The colour inside; null for none.', 'fill'),
    field<StyledRectangle>('Paint? Stroke', 'The colour of the border; null for none.', 'stroke'),
    field<StyledRectangle>(
      'Length StrokeWidth',
      'How thick the border is. It lies inside the rectangle.',
      'strokeWidth',
    ),
    field<StyledRectangle>('Length Radius', 'How round the corners are; "50%" is fully round.', 'radius'),
  ],
});

class FittedImage extends Element {
  fit: 'contain' | 'cover' | 'fill' | 'scale-down' | 'none' = 'contain';
  radius = new Length(0);

  constructor(public image: Picture | null = null) {
    super();
  }

  draw(surface: Surface, rect: Rectangle): void {
    const { image } = this;
    if (!image) return;
    const place = this.#placeIn(rect, image);
    const shown = place.intersect(rect);
    const radius = pixelsOf(this.radius, surface, shown);
    const isCut = radius > 0 || place.width > rect.width + 0.01 || place.height > rect.height + 0.01;
    surface.native.imageSmoothingQuality = 'high';
    if (!isCut) return this.withShadow(surface, rect, () => drawImage(surface, image, undefined, place));
    // The clip would cut off the image's own shadow, so a backing casts it.
    const frame = rounded(shown, radius);
    if (this.shadowColor !== null) this.withShadow(surface, rect, () => fillWith(surface, frame, new Paint(PANEL)));
    clip(surface, frame);
    drawImage(surface, image, undefined, place);
  }

  #placeIn(rect: Rectangle, { width, height }: Picture): Rectangle {
    if (this.fit === 'fill') return rect;
    const ratios = [rect.width / width, rect.height / height];
    const scales = {
      contain: Math.min(...ratios),
      cover: Math.max(...ratios),
      'scale-down': Math.min(...ratios, 1),
      none: 1,
    };
    return Rectangle.around(rect.center, width * scales[this.fit], height * scales[this.fit]);
  }
}

export const FittedImageType = defineClass('FittedImage', {
  doc: 'An image in the middle of a rectangle, sized to it.',
  instanceOf: FittedImage,
  members: () => [
    ...elementMembers(FittedImage),
    construct('(Image image)', 'One that shows all of this image.', newOf(FittedImage)),
    field<FittedImage>('Image? Image', 'The image, or its name in the images folder.', 'image'),
    choiceField<FittedImage>('Fit', 'How it is sized, as in CSS', 'fit', 'contain cover fill scale-down none'),
    field<FittedImage>('Length Radius', 'How round its corners are; "50%" makes a square one a circle.', 'radius'),
  ],
});
