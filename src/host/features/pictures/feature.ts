import type { Feature } from '../../core/feature.js';
import { Pictures } from './pictures.js';

/** Scripts reach these through the canvas and the overlay. */
export const PICTURES: Feature = {
  state: [Pictures],
  async serve({ surroundings }) {
    const { addPictureRoutes } = await import('./picture-routes.js');
    return { addRoutes: ({ app }) => addPictureRoutes(app, surroundings.stateOf(Pictures)) };
  },
};
