package dev.forecheck.quarkus.verdicts;

import static dev.forecheck.quarkus.Http.errors;
import static dev.forecheck.quarkus.Http.json;
import static dev.forecheck.quarkus.Http.ok;
import static dev.forecheck.quarkus.Http.statements;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Patch;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Validated;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.persistence.CascadeType;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Version;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class PatchTest {
    @Entity(name = "Genre")
    public static class Genre extends Row {
        public String name;
    }

    @Embeddable
    public static class Venue {
        @Size(max = 5)
        public String zip;

        public String town;
        public String note;
    }

    @Entity(name = "Track")
    public static class Track extends Row {
        @NotBlank
        public String title;

        @ManyToOne
        @JsonIgnore
        public Album album;

        @ManyToOne(fetch = FetchType.LAZY)
        public Genre genre;
    }

    @Entity(name = "Album")
    public static class Album extends Row {
        @NotBlank
        @Unique(scope = "genre")
        public String title;

        @NotNull
        @JsonIgnore
        public String secret;

        public BigDecimal price;

        public int copies;

        @Version
        public Integer version;

        @JsonFormat(pattern = "dd.MM.yyyy")
        public LocalDate released;

        @Exists
        @ManyToOne
        public Genre genre;

        @Valid
        public Venue venue;

        @ManyToMany
        public Set<Genre> moods = new HashSet<>();

        @ElementCollection
        @CollectionTable(name = "Credit")
        @MapKeyColumn(name = "part")
        public Map<String, String> credits = new HashMap<>();

        @OneToMany(mappedBy = "album", cascade = CascadeType.ALL, orphanRemoval = true)
        public List<@Valid Track> tracks = new ArrayList<>();
    }

    public record VenueInput(
            @Size(max = 5) String zip, @NotNull String town) {}

    public record AlbumInput(
            @NotBlank @Unique(entity = Album.class, scope = "genre")
            String title,

            @JsonProperty("list_price") @JsonAlias("cost") BigDecimal price,
            @JsonFormat(pattern = "dd.MM.yyyy") @NotNull LocalDate released,
            @NotNull @Exists(entity = Genre.class) Long genreId,
            @Valid VenueInput venue,
            @NotEmpty List<Long> moodIds,
            Map<String, String> credits) {
        public AlbumInput {
            Objects.requireNonNull(credits);
        }
    }

    @Path("albums")
    @Validated
    public static class Albums {
        @Inject
        Database database;

        @PATCH
        @Path("inputs/{id}")
        public Uni<Map<String, Object>> byInput(
                @RestPath @Replaces(entity = Album.class) Long id, Patch<AlbumInput> patch) {
            return apply(id, patch)
                    .map(album -> Map.of(
                            "merged",
                            patch.merged(),
                            "genre",
                            album.genre,
                            "sent",
                            Stream.of("title", "price", "genre")
                                    .filter(patch::has)
                                    .toList()));
        }

        @PATCH
        @Path("{id}")
        public Uni<Void> byEntity(@RestPath @Replaces(entity = Album.class) Long id, @Valid Patch<Album> patch) {
            return apply(id, patch).replaceWithVoid();
        }

        private Uni<Album> apply(Long id, Patch<?> patch) {
            return database.inTransaction(
                    session -> session.list("from Album a left join fetch a.tracks where a.id = ?1", Album.class, id)
                            .map(found -> patch.applyTo(found.get(0))));
        }
    }

    @Inject
    Database database;

    @BeforeEach
    void storeTwoAlbums() {
        database.empty("Credit, Album_Genre, Track, Album, Genre");
        database.execute("insert into Genre (id, name) values (-1, 'folk'), (-2, 'jazz')");
        database.execute(
                "insert into Album (id, version, copies, title, secret, price, released, genre_id, zip, town, note) values (-1, 3, 1, 'Blue', 's', 9.50, '1971-06-22', -1, '123', 'Lund', 'kept'), (-2, 3, 1, 'Blue', 's', 1, '1959-08-17', -2, null, null, null)");
        database.execute("insert into Album_Genre (Album_id, moods_id) values (-1, -1)");
        database.execute(
                "insert into Credit (Album_id, part, credits) values (-1, 'bass', 'Ana'), (-1, 'drums', 'Ben')");
        database.execute("insert into Track (id, title, album_id) values (-1, 'One', -1), (-2, 'Two', -1)");
    }

    @Test
    void whatIsLeftOutStaysAndIsJudgedWithTheRest() {
        JsonPath answer = ok(patch("inputs/-1", "{'cost': 12.10}")).jsonPath();

        assertThat(answer.getList("sent")).containsExactly("price");
        assertThat(answer.getMap("merged").toString())
                .contains(
                        "title=Blue",
                        "released=22.06.1971",
                        "genreId=-1",
                        "venue={zip=123, town=Lund}",
                        "moodIds=[-1]");
        assertThat(stored("a.title", "a.price", "a.secret", "a.genre.name")).isEqualTo("Blue 12.10 s folk");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "inputs/-1 | {'title': null} | /title required",
                "inputs/-1 | {'genreId': -2} | /genreId not_unique",
                "inputs/-1 | {'genreId': -9} | /genreId not_found",
                "inputs/-1 | {'moodIds': [-9]} | /moodIds/0 not_found",
                "inputs/-1 | {'moodIds': [null]} | /moodIds/0 required",
                "-1 | {'copies': null} | /copies required",
                "-1 | {'tracks': [{'id': -9, 'title': 'x'}]} | /tracks/0/id not_found",
                "-1 | {'tracks': [{'id': -1, 'title': 'x'}, {'id': -1, 'title': 'y'}]} | /tracks/1/id duplicate",
                "inputs/-1 | {'cost': 'much'} | /cost type",
                "inputs/-1 | {'titel': 'x'} | /titel unknown_field",
                "inputs/-1 | {'venue': {'zip': '123456'}} | /venue/zip length",
                "inputs/-1 | [] | \" type\"",
                "-1 | {'title': ' '} | /title required",
                "-1 | {'genre': {'id': -2}} | /genre not_unique",
                "-1 | {'tracks': [{'id': -1}]} | /tracks/0/title required"
            })
    void anErrorPointsAtWhatWasSent(String path, String body, String error) {
        assertThat(errors(patch(path + "?dryRun=true", body))).containsExactly(error);
        assertThat(errors(patch(path, body))).containsExactly(error);
        assertThat(stored("a.title", "a.genre.name", "a.venue.zip")).isEqualTo("Blue folk 123");
    }

    @Test
    void anIdBecomesItsEntityAndANullClears() {
        Response answer =
                ok(patch("inputs/-1", "{'title': 'Red', 'genreId': -2, 'moodIds': [-2], 'list_price': null}"));

        assertThat(answer.jsonPath().getString("genre.name")).isEqualTo("jazz");
        assertThat(stored("a.title", "a.genre.name", "a.price")).isEqualTo("Red jazz null");
        assertThat(database.list("select m.name from Album a join a.moods m", String.class))
                .containsExactly("jazz");
    }

    @ParameterizedTest
    @ValueSource(strings = {"inputs/-1", "-1"})
    void objectsAndMapsAreMerged(String path) {
        ok(patch(path, "{'venue': {'zip': '9'}, 'credits': {'bass': null, 'horn': 'Cy'}}"));

        assertThat(stored("a.venue.zip", "a.venue.town", "a.venue.note")).isEqualTo("9 Lund kept");
        assertThat(database.list("select c from Album a join a.credits c", String.class))
                .containsExactlyInAnyOrder("Ben", "Cy");
    }

    @Test
    void anEntityKeepsItsIdAndItsHiddenFieldsAndGetsItsChildren() {
        ok(
                patch(
                        "-1",
                        "{'id': 7, 'secret': 'x', 'title': 'Red', 'genre': {'id': -2, 'name': 'no'}, 'tracks': [{'id': -2, 'title': '2'}, {'title': '3'}]}"));

        assertThat(stored("a.title", "a.secret", "a.genre.name")).isEqualTo("Red s jazz");
        assertThat(database.list("select title from Track where album.id = -1 order by id", String.class))
                .containsExactly("2", "3");
        assertThat(database.list("select title from Track where id < 0", String.class))
                .containsExactly("2");
    }

    @Test
    void aDryRunChangesNothingAndAnUnknownIdIsA404() {
        ok(patch("-1?dryRun=true", "{'title': 'Red'}"));

        assertThat(stored("a.title", "a.secret")).isEqualTo("Blue s");
        assertThat(patch("-9", "{}").statusCode()).isEqualTo(404);
        assertThat(patch("-1", "").statusCode()).isEqualTo(400);
    }

    @Test
    void aVersionThatIsSentMustBeTheStoredOne() {
        assertThat(patch("-1", "{'version': 2, 'title': 'Stale'}").statusCode()).isEqualTo(409);
        ok(patch("-1", "{'version': 3, 'title': 'Red'}"));

        assertThat(stored("a.title", "a.version")).isEqualTo("Red 4");
    }

    @Test
    void manyChildrenCostAsManyQueriesForTheirReferencesAsTwo() {
        database.execute(IntStream.range(100, 130)
                .mapToObj(id -> "(" + -id + ")")
                .collect(Collectors.joining(", ", "insert into Genre (id) values ", "")));

        assertThat(genreQueries(IntStream.range(100, 102)))
                .isPositive()
                .isEqualTo(genreQueries(IntStream.range(102, 130)));
    }

    private static long genreQueries(IntStream genres) {
        String body = genres.mapToObj(id -> "{'title': 't', 'genre': {'id': " + -id + "}}")
                .collect(Collectors.joining(", ", "{'tracks': [", "]}"));
        return statements(() -> ok(patch("-1", body))).stream()
                .filter(sql -> sql.contains("from Genre"))
                .count();
    }

    @Test
    void openApiShowsTheMembersAndRequiresNone() {
        Map<String, Object> schema = given().accept("application/json")
                .get("/q/openapi")
                .jsonPath()
                .getMap("components.schemas.PatchAlbumInput");

        assertThat(schema).doesNotContainKey("required");
        assertThat(schema.get("properties").toString())
                .contains("list_price", "x-unique")
                .doesNotContain("merged");
    }

    private static Response patch(String path, String body) {
        return json(body).contentType("application/merge-patch+json").patch("/albums/" + path);
    }

    private String stored(String... paths) {
        Object[] row = database.list(
                        "select " + String.join(", ", paths) + " from Album a where a.id = -1", Object[].class)
                .get(0);
        return Stream.of(row).map(String::valueOf).collect(Collectors.joining(" "));
    }
}
