package dev.forecheck.validation.internal.binding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.forecheck.validation.internal.model.Place;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Finds unknown members beside unwrapped objects. Jackson passes all that an object does not know on to each of its
 * unwrapped parts, and these ignore what is not theirs.
 */
final class UnwrappedMembers {
    private UnwrappedMembers() {}

    /** Notes what the enclosing object passes on to the current part, and returns the same tokens once more. */
    static JsonParser note(JsonParser passed, DeserializationContext context, Reading reading) throws IOException {
        Reading.Frame owner = requireNonNull(reading.top().outer);
        if (owner.passedOn == null) {
            owner.passedOn = new LinkedHashMap<>();
        }
        TokenBuffer copy = context.bufferAsCopyOfValue(passed);
        JsonParser members = copy.asParserOnFirstToken();
        for (String name = members.nextFieldName(); name != null; name = members.nextFieldName()) {
            owner.passedOn.putIfAbsent(reading.member(name), false);
            members.nextToken();
            members.skipChildren();
        }
        JsonParser again = copy.asParser(passed);
        again.nextToken();
        return again;
    }

    /** Called when an object is read. A part says which members it took; the whole reports those that none took. */
    static void settle(BeanOrigin bean, boolean open, DeserializationContext context, Reading reading) {
        Reading.Frame frame = reading.top();
        Map<Place, Boolean> own = frame.passedOn == null ? Map.of() : frame.passedOn;
        if (bean.unwrapper() != null) {
            requireNonNull(requireNonNull(frame.outer).passedOn)
                    .replaceAll((member, taken) ->
                            taken || open || own.getOrDefault(member, false) || bean.takes(member.segment()));
        } else if (!own.isEmpty() && !open) {
            own.forEach((member, taken) -> {
                if (!taken && !bean.takes(member.segment()) && !frame.isTypeId(member.segment())) {
                    reading.errors()
                            .addUnknown(member, () -> BeanLayout.names(bean.deserializer(), context.getActiveView()));
                }
            });
        }
    }
}
