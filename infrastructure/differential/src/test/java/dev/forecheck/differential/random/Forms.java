package dev.forecheck.differential.random;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The kinds of form. Choices are JSON texts between bars. */
final class Forms {
    enum Absence {
        ALLOWED,
        BREAKS,
        NEVER
    }

    /** The first of the names is the property's own, and the others are aliases. */
    record Member(String names, Form form, Absence absence) {}

    private Forms() {}

    static Member optional(String names, Form form) {
        return new Member(names, form, Absence.ALLOWED);
    }

    static Member required(String names, Form form) {
        return new Member(names, form, Absence.BREAKS);
    }

    static Member always(String names, Form form) {
        return new Member(names, form, Absence.NEVER);
    }

    static Form fixed(String text) {
        return (draw, place) -> Form.Text.of(text);
    }

    static Form value(String valid, String breaking, String unreadable) {
        return garbled(
                unreadable,
                (draw, place) -> Form.Text.of(draw.pick(!breaking.isEmpty() && draw.breaks(place) ? breaking : valid)));
    }

    static Form oneOf(Form... forms) {
        return (draw, place) -> forms[draw.below(forms.length)].write(draw, place);
    }

    static Form list(Form element) {
        return garbled("{}|true", (draw, place) -> {
            List<Form.Text> elements = new ArrayList<>();
            for (int index = 0, size = draw.below(4); index < size; index++) {
                elements.add(element.write(draw, place + "/" + index));
            }
            return join("[", elements, "]");
        });
    }

    static Form map(String keys, Form value) {
        return garbled("[]|true", (draw, place) -> {
            List<Form.Text> members = new ArrayList<>();
            for (String key : keys.split("\\|")) {
                if (draw.chance(0.5)) {
                    members.add(member(draw, place, key, value));
                }
            }
            return join("{", draw.shuffled(members), "}");
        });
    }

    static Form object(Member... declared) {
        return garbled("true|7", (draw, place) -> {
            List<Form.Text> members = new ArrayList<>();
            for (Member member : declared) {
                if (!isAbsent(draw, place, member)) {
                    members.add(member(draw, place, draw.pick(member.names()), member.form()));
                }
            }
            if (draw.garbles(place + "/stray")) {
                members.add(new Form.Text("'stray': " + draw.pick("1|null|{'a': [1]}"), ""));
            }
            return join("{", draw.shuffled(members), "}");
        });
    }

    private static boolean isAbsent(Draw draw, String place, Member member) {
        return switch (member.absence()) {
            case ALLOWED -> draw.chance(0.25);
            case BREAKS -> draw.breaks(place + "/" + member.names().split("\\|")[0]);
            case NEVER -> false;
        };
    }

    private static Form garbled(String unreadable, Form form) {
        return (draw, place) -> draw.garbles(place)
                ? new Form.Text(
                        draw.pick(unreadable),
                        form.write(draw.faultless(), place).sent())
                : form.write(draw, place);
    }

    private static Form.Text member(Draw draw, String parent, String name, Form form) {
        Form.Text value =
                form.write(draw, parent + "/" + name.replace("~", "~0").replace("/", "~1"));
        return new Form.Text("'" + name + "': " + value.sent(), "'" + name + "': " + value.repaired());
    }

    private static Form.Text join(String open, List<Form.Text> parts, String close) {
        return new Form.Text(
                parts.stream().map(Form.Text::sent).collect(Collectors.joining(", ", open, close)),
                parts.stream()
                        .map(Form.Text::repaired)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", ", open, close)));
    }
}
