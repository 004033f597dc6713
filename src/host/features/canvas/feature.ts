import type { Type } from '../../../types/type.js';
import type { Feature } from '../../core/feature.js';
import { FontShelf } from './drawing/fonts.js';
import { CANVAS_LIMITS } from './drawing/picture.js';
import { BarGraphType } from './elements/bar-graph.js';
import { FittedImageType, StyledRectangleType } from './elements/boxes.js';
import { ProgressBarType, RoundGaugeType } from './elements/gauges.js';
import { StyledTextType } from './elements/styled-text.js';
import { canvasScripts, IconSizeType, IconType } from './icons/draw-function.js';
import { ICON_UPDATE } from './icons/effects.js';
import { IconBoard } from './icons/icon-board.js';
import { ICON_SETTINGS } from './icons/icon-settings.js';
import { Icons, iconsOf, IconsType } from './icons/icons-service.js';
import { LayerSource } from './icons/layers.js';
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

export const CANVAS: Feature = {
  types: CANVAS_TYPES,
  services: { icons: IconsType },
  kinds: [canvasScripts],
  effects: [ICON_UPDATE],
  settings: [CANVAS_LIMITS, ICON_SETTINGS],
  state: [Icons, FontShelf],
  attach({ surroundings, loader, onClose, onSettingsChange }) {
    const board = new IconBoard(surroundings, new LayerSource(loader));
    surroundings.stateOf(Icons).board = board;
    loader.onRefreshed = () => board.refresh();
    onSettingsChange(() => board.followSettings());
    onClose(() => board.close());
  },
  async serve({ surroundings }) {
    const { addIconRoutes } = await import('./icons/icon-routes.js');
    return { addRoutes: (site) => addIconRoutes(site, iconsOf(surroundings)) };
  },
};
