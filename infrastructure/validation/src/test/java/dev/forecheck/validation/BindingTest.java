package dev.forecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class BindingTest {
    enum Speed {
        SLOW,
        FAST
    }

    @JsonIgnoreProperties("computed")
    record Trip(
            @JsonProperty("start_day") LocalDate start,
            @JsonAlias("pace") Speed speed,
            @Min(1) int seats,
            UUID ticket,
            @Digits(integer = 3, fraction = 2) BigDecimal fare,
            List<String> stops,
            @Valid Trip back) {}

    public static class Bean {
        @NotBlank
        public String name;

        public Boolean active;
    }

    record Stop(
            @JsonAlias("town") @NotBlank String name,
            @Min(1) int minutes) {}

    record Route(List<@Valid Stop> stops) {
        Route {
            stops = stops.stream().sorted(Comparator.comparing(Stop::minutes)).toList();
        }
    }

    private final ValidationKit kit = ValidationKit.of();

    @Test
    void aTreeThatBindsWithoutErrorStillHasItsViolationsAtThePlacesThatWereSent() {
        String json = "{'stops': [{'name': '', 'minutes': 9}, {'minutes': 0, 'town': ''}]}".replace('\'', '"');
        Candidate<Route> route = kit.engine().bind(JsonBody.parse(json.getBytes(StandardCharsets.UTF_8)), Route.class);

        assertThat(kit.check(route))
                .containsExactly("/stops/0/name required", "/stops/1/minutes range", "/stops/1/town required");
    }

    @Test
    void equalElementsOfASortedListKeepTheirOwnPlaces() {
        String json =
                "{'stops': [{'name': 'B', 'minutes': 9}, {'name': '', 'minutes': 1}, {'name': '', 'minutes': 1}]}";
        Candidate<Route> route = kit.engine()
                .bind(JsonBody.parse(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8)), Route.class);

        assertThat(kit.check(route)).containsExactly("/stops/1/name required", "/stops/2/name required");
    }

    @Test
    void aVariantReplacesTheWordingOfAConstraintButNotAFixedMessage() {
        Violation tooSmall = kit.run(List.of(Candidate.of(new Stop("Ulm", 0))))
                .get(0)
                .errors()
                .get(0);
        Violation worded = tooSmall.wordedBy(locale -> "Too small").param("min", 3);

        assertThat(worded.variant("min").detail(Locale.ENGLISH)).contains("3");
        assertThat(worded.message("Fixed").variant("min").detail(Locale.ENGLISH))
                .isEqualTo("Fixed");
    }

    @Test
    void everyBadValueIsReportedOnceInDocumentOrder() {
        String json =
                "{'stops': ['a', 1], 'back': {'seats': '2', 'ticket': 'x'}, 'ticket': 'y', 'speed': 'warp', 'start_day': '2025-02-30', 'seets': 1, 'computed': 1}";

        assertThat(kit.check(bind(json, Trip.class)))
                .containsExactly(
                        "/stops/1 type",
                        "/back/seats type",
                        "/back/ticket type",
                        "/ticket type",
                        "/speed format",
                        "/start_day format",
                        "/seets unknown_field",
                        "/seats range");
    }

    @Test
    void goodValuesSurviveInAnyExactSpelling() {
        Candidate<Trip> trip = bind("{'pace': 'fast', 'seats': 2.0, 'fare': 1.20e1}", Trip.class);

        assertThat(kit.check(trip)).isEmpty();
        assertThat(trip.value()).contains(new Trip(null, Speed.FAST, 2, null, new BigDecimal("12.0"), null, null));
    }

    @Test
    void plainClassesBindToo() {
        assertThat(kit.check(bind("{'active': 'yes'}", Bean.class))).containsExactly("/active type", "/name required");
    }

    private <T> Candidate<T> bind(String json, Class<T> type) {
        return kit.bind(json.replace('\'', '"'), type);
    }
}
