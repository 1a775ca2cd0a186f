package dev.forecheck.platform.tests.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecheck.platform.storage.Table;
import dev.forecheck.platform.tests.PlatformTest;
import dev.forecheck.platform.tests.rental.Meter;
import dev.forecheck.platform.tests.rental.Shop;
import dev.forecheck.platform.tests.rental.ShopRecord;
import dev.forecheck.testing.Answer;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Version;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.hibernate.annotations.CreationTimestamp;
import org.hibernate.type.YesNoConverter;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MappingTest extends PlatformTest {
    private static final String METERS = "/api/rental/meters";

    @Inject
    Shop shop;

    @MappedSuperclass
    abstract static class Unfit extends ShopRecord {
        @Override
        public String key() {
            return "";
        }
    }

    @Entity(name = "Versioned")
    @jakarta.persistence.Table(schema = Shop.NAME, name = "versioned")
    public static class Versioned extends Unfit {
        @Version
        int version;
    }

    @Entity(name = "Ordinal")
    @jakarta.persistence.Table(schema = Shop.NAME, name = "ordinal")
    public static class Ordinal extends Unfit {
        DayOfWeek weekday;
    }

    @Entity(name = "Converted")
    @jakarta.persistence.Table(schema = Shop.NAME, name = "converted")
    public static class Converted extends Unfit {
        @Convert(converter = YesNoConverter.class)
        Boolean flag;
    }

    @Entity(name = "Stamped")
    @jakarta.persistence.Table(schema = Shop.NAME, name = "stamped")
    public static class Stamped extends Unfit {
        @CreationTimestamp
        Instant created;
    }

    @Entity(name = "Associated")
    @jakarta.persistence.Table(schema = Shop.NAME, name = "associated")
    public static class Associated extends Unfit {
        @ManyToOne
        Meter meter;
    }

    @Test
    void theUsualTypesAreStoredListedAndExported() {
        String token = UUID.randomUUID().toString();
        Answer created = api.post(
                        METERS,
                        "{serial: '%s', reading: 9007199254740994, readAt: '2025-03-01T10:00:00.123456789Z', token: '%s', sealed: null}",
                        key(),
                        token)
                .expect(201);
        String route = created.header("Location");

        assertThat(api.get(route).text())
                .isEqualTo(created.text())
                .contains("9007199254740994", "00.123456Z", "\"sealed\":null")
                .doesNotContain("scratch");
        assertThat(api.patch(route, "{sealed: true}").expect(200).at("/installedAt"))
                .isEqualTo(created.at("/installedAt"));
        assertThat(api.get(METERS + "?sealed=true&reading.gt=9007199254740993&readAt.gte=2025-03-01T10:00:00Z&token="
                                + token)
                        .items("serial"))
                .containsExactly(created.at("/serial"));
        api.get(METERS + "?token=x&readAt=y").refused("?readAt format", "?token format");
        String file =
                api.get("/api/rental/exports/meters?token=" + token).expect(200).text();
        assertThat(api.send("POST", "/api/rental/imports/meters?mode=upsert", file)
                        .expect(200)
                        .at("/unchanged"))
                .isEqualTo("1");
    }

    @Test
    void everyTypeSortsAcrossPages() {
        IntStream.range(0, 3)
                .forEach(i -> api.post(
                                METERS,
                                "{serial: '%s', reading: %d, readAt: '2025-03-0%dT10:00:00Z', token: '%s', sealed: false}",
                                key(),
                                2 * i,
                                i + 1,
                                UUID.randomUUID())
                        .expect(201));

        for (String sort : List.of("reading", "readAt", "token", "sealed")) {
            String list = METERS + "?sort=" + sort;
            String next = api.get(list + "&limit=1").at("/next");
            assertThat(api.get(list + "&limit=2&cursor=" + next).items("serial"))
                    .isEqualTo(api.get(list + "&limit=3").items("serial").subList(1, 3));
        }
    }

    @Test
    void aConstraintThatNoRuleExplainsFailsLoudly() {
        String serial = key();

        api.post(METERS, "{serial: '%s', reading: 1}", serial).refused(500);
        api.get(METERS + "/" + serial).expect(404);
    }

    @Test
    void aMappingThatTheStatementsCannotServeSaysWhy() {
        Map.of(
                        Versioned.class,
                        "@Version",
                        Ordinal.class,
                        "weekday must be",
                        Converted.class,
                        "flag must be",
                        Stamped.class,
                        "created must be",
                        Associated.class,
                        "Refer to a record by its key")
                .forEach((entity, why) -> assertThatThrownBy(
                                () -> Table.of(entity).verify(shop))
                        .hasMessageContainingAll(entity.getName(), why));
    }
}
