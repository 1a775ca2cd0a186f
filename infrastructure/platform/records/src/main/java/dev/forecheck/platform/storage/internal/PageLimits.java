package dev.forecheck.platform.storage.internal;

/** Limits how much is held in memory at once by work that reads many stored records page by page. */
public final class PageLimits {
    /** A page of records ends once its records have this many lines in total. */
    public static final int MAX_LINES = 5000;

    private PageLimits() {}
}
