package dev.forecheck.sales.customer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecheck.platform.access.Caller;
import dev.forecheck.platform.resource.Commands;
import dev.forecheck.platform.resource.Write;
import dev.forecheck.sales.Given;
import dev.forecheck.sales.Sales;
import dev.forecheck.sales.order.Order;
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

/** Endpoints as a Quarkus developer would write them. */
@Path("/api/sales/probes/of/customers")
public class CustomerProbe {
    @Inject
    Commands commands;

    @Inject
    Sales sales;

    @Inject
    SecurityIdentity identity;

    @Inject
    ValidationEngine engine;

    public record Pair(List<@Valid CustomerInput> customers) {}

    /** Validates, persists, validates again, and places an order through Commands. */
    @POST
    @Path("welcome")
    @Validated
    @WithTransaction(Sales.NAME)
    public Uni<Customer> welcome(CustomerInput input, @RestQuery String product) {
        return entity(input.code(), input.name(), input.email(), input.country())
                .<Customer>persist()
                .call(customer -> engine.validate(input)
                        .invoke(again ->
                                assertThat(again.errors()).hasToString("[/code not_unique, /email not_unique]")))
                .call(customer -> commands.insert(Order.class, Given.orderOf(customer.code, product, 1), options())
                        .invoke(outcome -> outcome.report().orThrow()));
    }

    @POST
    @Path("unchecked")
    @WithTransaction(Sales.NAME)
    public Uni<List<Customer>> unchecked(List<Map<String, String>> inputs) {
        List<Customer> customers = inputs.stream()
                .map(given -> entity(given.get("code"), given.get("name"), given.get("email"), given.get("country")))
                .toList();
        return Customer.persist(customers).replaceWith(customers);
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
    @WithTransaction(Sales.NAME)
    public Uni<Customer> edit(@Replaces(CustomersByCode.class) @RestPath String code, CustomerInput input) {
        return Customer.<Customer>findById(code).invoke(customer -> {
            customer.name = input.name();
            customer.email = input.email();
        });
    }

    /** Changes one field behind the session's back, one through Commands, and one in the entity. */
    @POST
    @Path("{code}/mixed")
    @WithTransaction(Sales.NAME)
    public Uni<Customer> mixed(String code) {
        return Customer.<Customer>findById(code)
                .call(() -> commands.patch(Customer.class, code, Json.object("{city: 'Ulm'}"), options()))
                .invoke(customer -> customer.region = "Near " + customer.city)
                .call(() -> update("phone", "1", code))
                .invoke(customer -> customer.address = "Last");
    }

    @POST
    @Path("{code}/query")
    @WithTransaction(Sales.NAME)
    public Uni<Integer> query(String code, @RestQuery String email) {
        return update("email", email, code);
    }

    @POST
    @Path("{prefix}/rename")
    @WithTransaction(Sales.NAME)
    public Uni<Integer> rename(String prefix, @RestQuery String name) {
        return update("name", name, prefix + "%");
    }

    @DELETE
    @Path("{code}")
    @RolesAllowed("sales-admin")
    @WithTransaction(Sales.NAME)
    public Uni<Boolean> delete(String code) {
        return Customer.deleteById(code);
    }

    @GET
    @Path("me")
    @RolesAllowed("sales-edit")
    public Uni<String> me() {
        return Uni.createFrom().item(identity.getPrincipal().getName());
    }

    private Uni<Integer> update(String field, String value, String code) {
        return sales.sessions()
                .withSession(session -> session.createMutationQuery(
                                "update Customer set " + field + " = ?1 where code like ?2")
                        .setParameter(1, value)
                        .setParameter(2, code)
                        .executeUpdate());
    }

    private static Commands.Options options() {
        return new Commands.Options(Write.by(Caller.current(), false), false, null);
    }

    private static Customer entity(String code, String name, String email, String country) {
        Customer customer = new Customer();
        customer.code = code;
        customer.name = name;
        customer.email = email;
        customer.country = country;
        return customer;
    }
}
