package dev.forecheck.platform.storage.internal;

/** Bounds what is held in memory at once by work that goes through many stored records. */
public final class PageLimits {
    /** A page of records ends once it holds this many lines. */
    public static final int MAX_LINES = 5000;

    private PageLimits() {}
}
