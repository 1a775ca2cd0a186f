package dev.forecheck.platform.tests.panache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.resource.Commands;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.platform.tests.Given;
import dev.forecheck.platform.tests.rental.Member;
import dev.forecheck.platform.tests.rental.Rental;
import dev.forecheck.platform.tests.rental.Shop;
import dev.forecheck.testing.Json;
import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Validated;
import dev.forecheck.validation.ValidationEngine;
import io.quarkus.hibernate.reactive.panache.common.WithTransaction;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.validation.Valid;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** These endpoints are written as a Quarkus developer would write them. */
@Path("/api/rental/probes/of/members")
public class MemberProbe {
    @Inject
    Commands commands;

    @Inject
    Shop shop;

    @Inject
    SecurityIdentity identity;

    @Inject
    ValidationEngine engine;

    public record Pair(List<Member.@Valid Input> members) {}

    /** Validates, persists, validates again, and books a rental through Commands. */
    @POST
    @Path("welcome")
    @Validated
    @WithTransaction(Shop.NAME)
    public Uni<Member> welcome(Member.Input input, @RestQuery String tool) {
        return entity(input.code(), input.name(), input.email(), input.sponsor())
                .<Member>persist()
                .call(member -> engine.validate(input)
                        .invoke(again ->
                                assertThat(again.errors()).hasToString("[/code not_unique, /email not_unique]")))
                .call(member -> commands.insert(Rental.class, Given.rentalOf(member.code, tool, 1), options())
                        .invoke(outcome -> outcome.report().orThrow()));
    }

    @POST
    @Path("unchecked")
    @WithTransaction(Shop.NAME)
    public Uni<List<Member>> unchecked(List<Map<String, String>> inputs) {
        List<Member> members = inputs.stream()
                .map(given -> entity(given.get("code"), given.get("name"), given.get("email"), given.get("sponsor")))
                .toList();
        return Member.persist(members).replaceWith(members);
    }

    @POST
    @Path("echo")
    @Validated
    public Uni<Pair> echo(Pair pair) {
        return Uni.createFrom().item(pair);
    }

    @PUT
    @Path("{code}")
    @Validated
    @WithTransaction(Shop.NAME)
    public Uni<Member> edit(@Replaces(entity = Member.class) @RestPath String code, Member.Input input) {
        return Member.<Member>findById(code).invoke(member -> {
            member.name = input.name();
            member.email = input.email();
        });
    }

    /** Changes one field behind the session's back, one through Commands, and one in the entity. */
    @POST
    @Path("{code}/mixed")
    @WithTransaction(Shop.NAME)
    public Uni<Member> mixed(String code) {
        return Member.<Member>findById(code)
                .call(() -> commands.patch(Member.class, code, Json.object("{city: 'Ulm'}"), options()))
                .invoke(member -> member.region = "Near " + member.city)
                .call(() -> update("phone", "1", code))
                .invoke(member -> member.address = "Last");
    }

    @POST
    @Path("{code}/query")
    @WithTransaction(Shop.NAME)
    public Uni<Integer> query(String code, @RestQuery String email) {
        return update("email", email, code);
    }

    @POST
    @Path("{prefix}/rename")
    @WithTransaction(Shop.NAME)
    public Uni<Integer> rename(String prefix, @RestQuery String name) {
        return update("name", name, prefix + "%");
    }

    @DELETE
    @Path("{code}")
    @RolesAllowed("rental-admin")
    @WithTransaction(Shop.NAME)
    public Uni<Boolean> delete(String code) {
        return Member.deleteById(code);
    }

    @GET
    @Path("me")
    @RolesAllowed("rental-edit")
    public Uni<String> me() {
        return Uni.createFrom().item(identity.getPrincipal().getName());
    }

    private Uni<Integer> update(String field, String value, String code) {
        return shop.sessions()
                .withSession(session -> session.createMutationQuery(
                                "update Member set " + field + " = ?1 where code like ?2")
                        .setParameter(1, value)
                        .setParameter(2, code)
                        .executeUpdate());
    }

    private static Commands.Options options() {
        return new Commands.Options(Write.by(Caller.current(), false), false, null);
    }

    private static Member entity(String code, String name, String email, String sponsor) {
        Member member = new Member();
        member.code = code;
        member.name = name;
        member.email = email;
        member.sponsor = sponsor;
        return member;
    }
}
