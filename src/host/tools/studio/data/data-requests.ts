import { count, mode, onBench, text } from '../state/request.js';
import { browseData } from './stored-data.js';

export const DATA_REQUESTS = {
  browseData: onBench({ mode, search: text, page: count }, ({ search, page }, { bot }) => {
    return browseData(bot.surroundings.store, search.trim(), page);
  }),
};
