import type { Feature } from '../../core/feature.js';

export const MEDIA: Feature = {
  async serve({ surroundings }) {
    const { addMediaRoutes } = await import('./media-routes.js');
    return { addRoutes: ({ app }) => addMediaRoutes(app, surroundings.scriptsFolder) };
  },
};
