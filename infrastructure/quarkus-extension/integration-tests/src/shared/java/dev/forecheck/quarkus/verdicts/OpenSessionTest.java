package dev.forecheck.quarkus.verdicts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Lookup;
import dev.forecheck.validation.Problem;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Report;
import dev.forecheck.validation.Unique;
import dev.forecheck.validation.Validated;
import dev.forecheck.validation.ValidationEngine;
import dev.forecheck.validation.Violation;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.validation.Valid;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Validation inside a transaction that has changes which are not flushed yet. */
@QuarkusTest
class OpenSessionTest {

    @Entity(name = "Team")
    public static class Team extends Row {
        @Unique
        @Column(unique = true)
        public String name;

        /** It has no index, so only the rule keeps a repeat out. */
        @Unique(ignoreCase = true)
        public String motto;

        @Exists(TeamsByName.class)
        public String rival;

        @OneToMany(mappedBy = "team", cascade = CascadeType.ALL)
        public List<@Valid Player> players = new ArrayList<>();
    }

    @Entity(name = "Player")
    public static class Player {
        @Id
        @Unique
        public String licence;

        @Unique
        @Column(unique = true)
        public String name;

        @Exists
        @ManyToOne
        public Team team;

        @Exists(where = "name <> 'Blues'")
        @ManyToOne(fetch = FetchType.LAZY)
        @Valid
        public Team favourite;

        @Unique
        @OneToOne(fetch = FetchType.LAZY)
        public Player mentor;
    }

    record TeamInput(@Unique(entity = Team.class) String name) {}

    /** Its query would flush the session, like any other. */
    public interface TeamsByName extends Lookup<String, Team> {
        default Uni<Map<String, Team>> select(Set<String> names, Store session) {
            return session.list("from Team where name in ?1", Team.class, names)
                    .map(teams -> teams.stream().collect(Collectors.toMap(team -> team.name, team -> team)));
        }
    }

    @Singleton
    @Validated
    public static class Teams {
        public Uni<Void> save(Team team) {
            return Uni.createFrom().voidItem();
        }

        public Uni<Void> rename(@Replaces(entity = Team.class, field = "motto") String motto, TeamInput input) {
            return Uni.createFrom().voidItem();
        }
    }

    @Inject
    Database database;

    @Inject
    ValidationEngine engine;

    @Inject
    Teams teams;

    private Long reds;

    @BeforeEach
    void storeTwoTeams() {
        database.empty("Team");
        reds = database.stored(team("Reds", "Onward")).id;
        database.stored(team("Blues", "Upward"));
        database.execute("insert into Player (licence, name) values ('L1', 'Ana')");
    }

    @Test
    void aLoadedEntityKeepsItsOwnValuesAndItsId() {
        assertThat(errorsIn(session -> session.find(Team.class, reds))).isEmpty();
        assertThat(errorsIn(session -> session.find(Player.class, "L1"))).isEmpty();
    }

    @Test
    void aLoadedEntityCannotTakeAnothersValue() {
        assertThat(errorsIn(session -> session.find(Team.class, reds).invoke(team -> {
                    team.name = "Blues";
                    team.motto = "UPWARD";
                    team.rival = "Blues";
                })))
                .containsExactly("/name not_unique", "/motto not_unique");
    }

    @Test
    void aServiceRefusesTheChangeAndItIsNotStored() {
        assertThatThrownBy(() -> database.run(session -> session.find(Team.class, reds)
                        .invoke(team -> team.motto = "Upward")
                        .call(teams::save)))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("/motto not_unique");

        assertThat(database.list("select motto from Team", String.class)).containsExactlyInAnyOrder("Onward", "Upward");
    }

    @Test
    void anAcceptedChangeIsStillFlushedAfterwards() {
        List<String> seen = database.run(session -> session.find(Team.class, reds)
                .invoke(team -> team.name = "Greens")
                .call(teams::save)
                .chain(() -> session.list("select name from Team", String.class)));

        assertThat(seen).containsExactlyInAnyOrder("Greens", "Blues");
    }

    @Test
    void theReplacedEntityIsNotFlushedEither() {
        assertThatThrownBy(() -> database.run(session -> session.find(Team.class, reds)
                        .invoke(team -> team.name = "Blues")
                        .call(() -> teams.rename("Onward", new TeamInput("Blues")))))
                .hasMessageContaining("/name not_unique");
    }

    @Test
    void anEntityThatWasPersistedEarlierCanBeReplaced() {
        database.run(session ->
                session.persist(team("Golds", "Shine")).call(() -> teams.rename("Shine", new TeamInput("Golds"))));

        assertThat(database.list("select name from Team", String.class)).contains("Golds");
    }

    @Test
    void rowsThatTheTransactionHasAddedCount() {
        assertThat(errorsIn(session -> session.persist(team("Golds", null)).replaceWith(new TeamInput("Golds"))))
                .containsExactly("/name not_unique");
        assertThat(errorsIn(session -> session.persist(team("Golds", "Shine"))
                        .chain(() -> session.find(Team.class, reds))
                        .invoke(team -> team.motto = "SHINE")))
                .containsExactly("/motto not_unique");
    }

    @Test
    void aChangedEntityCanReferToOneThatIsNotFlushed() {
        Team golds = team("Golds", null);

        assertThat(errorsIn(session -> session.persist(golds)
                        .chain(() -> session.find(Player.class, "L1"))
                        .invoke(player -> player.team = golds)))
                .isEmpty();
    }

    @Test
    void aReferenceThatIsNotFetchedIsJudgedByItsId() {
        Long blues = database.list("select id from Team where name = 'Blues'", Long.class)
                .get(0);
        Function<Long, List<String>> favouring = id -> errorsIn(session -> session.find(Player.class, "L1")
                .invoke(player -> player.favourite = session.getReference(Team.class, id)));

        assertThat(favouring.apply(reds)).isEmpty();
        assertThat(favouring.apply(blues)).containsExactly("/favourite not_found");
        assertThat(favouring.apply(-9L)).containsExactly("/favourite not_found");
    }

    @Test
    void aUniqueReferenceMayBeToTheSameEntityAndNotFetched() {
        database.execute("insert into Player (licence, mentor_licence) values ('L2', 'L1')");
        Function<String, List<String>> mentoredBy = licence -> errorsIn(session -> {
            Player pupil = player("L3", "Cem", null);
            pupil.mentor = session.getReference(Player.class, licence);
            return Uni.createFrom().item(pupil);
        });

        assertThat(mentoredBy.apply("L1")).containsExactly("/mentor not_unique");
        assertThat(mentoredBy.apply("L2")).isEmpty();
    }

    @Test
    void aPersistedEntityIsValidatedBeforeItsInsert() {
        Team free = team("Golds", null);
        Team taken = team("Blues", null);
        Team second = team("Whites", null);

        assertThat(errorsIn(session -> session.persist(free).replaceWith(free))).isEmpty();
        assertThat(errorsIn(session -> session.persist(taken).replaceWith(taken)))
                .containsExactly("/name not_unique");
        assertThat(errorsIn(session -> session.persist(team("Whites", null))
                        .call(() -> session.persist(second))
                        .replaceWith(second)))
                .containsExactly("/name not_unique");
    }

    @Test
    void aNewChildIsNotInsertedByItsParentsCascade() {
        assertThat(errorsIn(session -> session.find(Team.class, reds).map(team -> {
                    Player child = player("L2", "Ana", team);
                    team.players.add(child);
                    return child;
                })))
                .containsExactly("/name not_unique");
    }

    @Test
    void anEarlierDeletionFreesTheValueForANewEntity() {
        Team again = team("Reds", "Onward");

        database.run(session -> session.find(Team.class, reds)
                .call(session::remove)
                .call(() -> teams.save(again))
                .call(() -> session.persist(again)));

        assertThat(database.list("select id from Team where name = 'Reds'", Long.class))
                .containsExactly(again.id);
    }

    @Test
    void aValueIsTakenIfAnyOtherRowHoldsItToo() {
        database.execute("update Team set motto = 'Same'");

        assertThat(errorsIn(session -> session.find(Team.class, reds))).containsExactly("/motto not_unique");
    }

    @Test
    void aStatelessSessionsRowsCount() {
        List<Violation> errors = database.await(() -> database.afterStatelessInsert(
                team("Golds", "Shine"),
                () -> teams.rename("Shine", new TeamInput("Golds"))
                        .chain(() -> engine.validate(new TeamInput("Golds")))
                        .map(Report::errors)));

        assertThat(errors).hasToString("[/name not_unique]");
    }

    /** Validates what the work gives, in its transaction, and takes all of it back. */
    private List<String> errorsIn(Function<Store, Uni<?>> work) {
        return database.run(session -> work.apply(session)
                .chain(input -> engine.validate(input))
                .map(report -> report.errors().stream().map(Violation::toString).toList())
                .invoke(session::takeBack));
    }

    private static Team team(String name, String motto) {
        Team team = new Team();
        team.name = name;
        team.motto = motto;
        return team;
    }

    private static Player player(String licence, String name, Team team) {
        Player player = new Player();
        player.licence = licence;
        player.name = name;
        player.team = team;
        return player;
    }
}
