package dev.forecheck.platform.storage.internal;

/** Limits how much is held in memory at once by work that reads many stored records page by page. */
public final class PageLimits {
    /**
     * A page of records ends once they have this many lines (child rows, such as an order's lines) in total, so that
     * long records cannot fill the heap.
     */
    public static final int MAX_LINES = 5000;

    private PageLimits() {}
}
