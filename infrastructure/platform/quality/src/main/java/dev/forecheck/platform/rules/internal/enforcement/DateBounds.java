package dev.forecheck.platform.rules.internal.enforcement;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.forecheck.platform.resource.Today;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Resolves the bound of a {@code min} or {@code max} rule on a date, which may be relative to the current day:
 * {@code today}, {@code today+30} or {@code today-365}.
 */
public final class DateBounds {
    private static final Pattern RELATIVE_DATE = Pattern.compile("today([+-][0-9]{1,5})?");

    private DateBounds() {}

    /** Returns the ISO date that a relative bound stands for today, and returns any other bound unchanged. */
    public static JsonNode resolve(JsonNode bound) {
        Matcher relative = RELATIVE_DATE.matcher(bound.isTextual() ? bound.textValue() : "");
        return relative.matches()
                ? TextNode.valueOf(Today.date()
                        .plusDays(relative.group(1) == null ? 0 : Long.parseLong(relative.group(1)))
                        .toString())
                : bound;
    }
}
