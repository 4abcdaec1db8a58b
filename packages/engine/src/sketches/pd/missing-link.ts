/** A ring of UTF-8: the text of each object that Pd could not create. */
export const MISSING_RING = "pd.missing";
