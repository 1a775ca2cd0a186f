package dev.forecheck.validation.internal.binding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.forecheck.validation.internal.location.DocumentLocation;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Finds unknown members in an object that has {@code @JsonUnwrapped} parts. Jackson passes every member that the object
 * does not know to each unwrapped part, and the parts silently ignore what is not theirs.
 */
final class UnwrappedMembers {
    private UnwrappedMembers() {}

    /**
     * Records the members that the enclosing object passes to the current unwrapped part, and returns a parser that
     * replays the same tokens.
     */
    static JsonParser recordPassedMembers(JsonParser passed, DeserializationContext context, BindingPass pass)
            throws IOException {
        BindingPass.Frame owner = requireNonNull(pass.currentFrame().outer);
        if (owner.passedToUnwrapped == null) {
            owner.passedToUnwrapped = new LinkedHashMap<>();
        }
        TokenBuffer copy = context.bufferAsCopyOfValue(passed);
        JsonParser members = copy.asParserOnFirstToken();
        for (String name = members.nextFieldName(); name != null; name = members.nextFieldName()) {
            owner.passedToUnwrapped.putIfAbsent(pass.member(name), false);
            members.nextToken();
            members.skipChildren();
        }
        JsonParser again = copy.asParser(passed);
        again.nextToken();
        return again;
    }

    /**
     * Finishes the check for unknown members after an object has been read. An unwrapped part marks the members that it
     * accepted, and the enclosing object reports those that no part accepted.
     */
    static void reportUnknown(
            BeanOrigin bean, boolean ignoresUnknown, DeserializationContext context, BindingPass pass) {
        BindingPass.Frame frame = pass.currentFrame();
        Map<DocumentLocation, Boolean> own = frame.passedToUnwrapped == null ? Map.of() : frame.passedToUnwrapped;
        if (bean.unwrapper() != null) {
            requireNonNull(requireNonNull(frame.outer).passedToUnwrapped)
                    .replaceAll((member, taken) -> taken
                            || ignoresUnknown
                            || own.getOrDefault(member, false)
                            || bean.acceptsMember(member.segment()));
        } else if (!own.isEmpty() && !ignoresUnknown) {
            own.forEach((member, taken) -> {
                if (!taken && !bean.acceptsMember(member.segment()) && !frame.isTypeId(member.segment())) {
                    pass.errors()
                            .addUnknownMember(
                                    member,
                                    () -> BeanLayout.suggestableNames(bean.deserializer(), context.getActiveView()));
                }
            });
        }
    }
}
