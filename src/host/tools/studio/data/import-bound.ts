/** The page knows it too, and refuses a larger file without sending it. */
export const MOST_IMPORTED_MEGABYTES = 1_000;
