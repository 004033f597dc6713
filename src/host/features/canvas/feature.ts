import type { Type } from '../../../types/type.js';
import { IconSizeType, IconType } from './icons/draw-function.js';
import { BarGraphType } from './elements/bar-graph.js';
import { FittedImageType, StyledRectangleType } from './elements/boxes.js';
import { ProgressBarType, RoundGaugeType } from './elements/gauges.js';
import { StyledTextType } from './elements/styled-text.js';
import { ContextType } from './members/context-type.js';
import { LengthType, MatrixType, PointType, RectangleType } from './members/geometry-types.js';
import { CanvasType, ImageDataType, ImageType } from './members/image-types.js';
import { GradientType, PaintType, PatternType } from './members/paint-types.js';
import { PathType } from './members/path-type.js';
import { TextMetricsType } from './members/text-members.js';

export const CANVAS_TYPES: readonly Type[] = [
  ...[ContextType, PathType, PaintType, GradientType, PatternType, TextMetricsType],
  ...[ImageType, CanvasType, ImageDataType, PointType, RectangleType, MatrixType, LengthType],
  ...[StyledTextType, StyledRectangleType, FittedImageType, ProgressBarType, RoundGaugeType, BarGraphType],
  ...[IconType, IconSizeType],
];
