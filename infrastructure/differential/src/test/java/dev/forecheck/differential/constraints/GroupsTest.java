package dev.forecheck.differential.constraints;

import dev.forecheck.differential.Chapter;
import dev.forecheck.differential.Endpoint;
import dev.forecheck.differential.Keeper;
import dev.forecheck.validation.Validated;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.validation.GroupSequence;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.groups.ConvertGroup;
import jakarta.validation.groups.Default;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import org.hibernate.validator.group.GroupSequenceProvider;
import org.hibernate.validator.spi.group.DefaultGroupSequenceProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

@QuarkusTest
class GroupsTest extends Chapter {
    interface Cheap {}

    interface Costly {}

    interface Thorough extends Default, Cheap {}

    @GroupSequence({Default.class, Cheap.class, Costly.class})
    interface InTurn {}

    record Trip(
            @NotNull(message = "default") String name,

            @Min(value = 1, groups = Cheap.class, message = "cheap")
            Integer seats,

            @Min(value = 1, groups = Costly.class, message = "costly")
            Integer fuel,

            @Min(
                    value = 1,
                    groups = {Cheap.class, Costly.class},
                    message = "both")
            Integer wheels,

            List<@Valid Trip> legs) {}

    @Path("groups/none")
    static class NoGroup extends Endpoint<Trip> {}

    @Path("groups/two")
    static class TwoGroups extends Keeper<Trip> {
        @POST
        @Validated(groups = {Default.class, Cheap.class, Costly.class})
        public Uni<Map<String, Boolean>> post(Trip body) {
            return keep(body);
        }
    }

    @Path("groups/one")
    static class OneGroup extends Keeper<Trip> {
        @POST
        @Validated(groups = Cheap.class)
        public Uni<Map<String, Boolean>> post(Trip body) {
            return keep(body);
        }
    }

    @Path("groups/inherited")
    static class InheritedGroups extends Keeper<Trip> {
        @POST
        @Validated(groups = Thorough.class)
        public Uni<Map<String, Boolean>> post(Trip body) {
            return keep(body);
        }
    }

    @Path("groups/sequence")
    static class SequenceAsGroup extends Keeper<Trip> {
        @POST
        @Validated(groups = InTurn.class)
        public Uni<Map<String, Boolean>> post(Trip body) {
            return keep(body);
        }
    }

    @TestFactory
    Iterable<DynamicTest> noGroup() {
        return on(NoGroup.class)
                .accepts("other groups rest", "{'name': 'a', 'seats': 0, 'fuel': 0}")
                .breaks("the default group", "{'seats': 0}", "/name");
    }

    @TestFactory
    Iterable<DynamicTest> oneGroup() {
        return on(OneGroup.class)
                .accepts("the other groups rest", "{'name': 'a', 'seats': 1, 'fuel': 0}")
                .breaks(
                        "it is passed down",
                        "{'name': 'a', 'seats': 0, 'fuel': 0, 'legs': [{'name': 'b', 'seats': 0}]}",
                        "/seats",
                        "/legs/0/seats");
    }

    @TestFactory
    Iterable<DynamicTest> severalGroups() {
        return on(TwoGroups.class)
                .breaks("all at once", "{'seats': 0, 'fuel': 0}", "/name", "/seats", "/fuel")
                .breaks("a constraint in two is reported once", "{'name': 'a', 'wheels': 0}", "/wheels");
    }

    @TestFactory
    Iterable<DynamicTest> groupInheritance() {
        return on(InheritedGroups.class)
                .accepts("an unrelated group rests", "{'name': 'a', 'fuel': 0}")
                .breaks("both parents", "{'seats': 0, 'fuel': 0}", "/name", "/seats");
    }

    @TestFactory
    Iterable<DynamicTest> aSequenceAsGroup() {
        return on(SequenceAsGroup.class)
                .accepts("valid", "{'name': 'a', 'seats': 1, 'fuel': 1}")
                .breaks("stops at the first", "{'seats': 0, 'fuel': 0}", "/name")
                .breaks("stops at the second", "{'name': 'a', 'seats': 0, 'fuel': 0}", "/seats")
                .breaks("reaches the last", "{'name': 'a', 'fuel': 0}", "/fuel")
                .breaks(
                        "a nested failure stops the whole",
                        "{'name': 'a', 'fuel': 0, 'legs': [{'name': 'b', 'seats': 0}]}",
                        "/legs/0/seats");
    }

    @GroupSequence({Rental.class, Cheap.class, Costly.class})
    static class Rental {
        @NotNull
        public String driver;

        @Min(value = 18, groups = Cheap.class)
        public int age = 18;

        @Valid
        public Trip trip;

        public List<@Valid Rental> others;

        /** Throws unless the sequence has stopped at a missing driver. */
        @AssertTrue(groups = Costly.class, message = "the driver is banned")
        boolean isAllowed() {
            return !driver.equals("banned");
        }
    }

    @Path("groups/class")
    static class ClassSequence extends Endpoint<Rental> {}

    @TestFactory
    Iterable<DynamicTest> aSequenceOnTheClass() {
        return on(ClassSequence.class)
                .accepts("valid", "{'driver': 'a'}")
                .accepts("it is not passed down", "{'driver': 'a', 'trip': {'name': 'a', 'seats': 0}}")
                .breaks("guards a getter", "{'age': 1}", "/driver")
                .breaks("stops at the second", "{'driver': 'banned', 'age': 1}", "/age")
                .breaks("reaches the getter", "{'driver': 'banned'}", "/allowed")
                .breaks(
                        "a nested failure does not stop it",
                        "{'driver': 'a', 'age': 1, 'trip': {}}",
                        "/age",
                        "/trip/name")
                .breaks(
                        "each object has its own",
                        "{'others': [{'driver': 'a', 'age': 1}, {'driver': 'banned'}]}",
                        "/driver",
                        "/others/0/age",
                        "/others/1/allowed");
    }

    @GroupSequenceProvider(ByKind.class)
    record Customer(
            boolean company,
            @NotBlank String name,
            @NotNull(groups = Costly.class) String taxId,
            List<@Valid Customer> branches) {}

    public static class ByKind implements DefaultGroupSequenceProvider<Customer> {
        @Override
        public List<Class<?>> getValidationGroups(Class<?> type, Customer customer) {
            return customer != null && customer.company()
                    ? List.of(Customer.class, Costly.class)
                    : List.of(Customer.class);
        }
    }

    @Path("groups/provider")
    static class ProvidedSequence extends Endpoint<Customer> {}

    @TestFactory
    Iterable<DynamicTest> aSequenceProvider() {
        return on(ProvidedSequence.class)
                .accepts("the short sequence", "{'name': 'a'}")
                .breaks("the long sequence", "{'name': 'a', 'company': true}", "/taxId")
                .breaks("stops at the first", "{'company': true}", "/name")
                .breaks(
                        "asked for each object",
                        "{'name': 'a', 'branches': [{'name': 'b', 'company': true}, {'name': 'c'}]}",
                        "/branches/0/taxId");
    }

    record Plan(
            @Valid @ConvertGroup(to = Cheap.class) Trip draft,
            List<@Valid @ConvertGroup(to = Costly.class) Trip> funded,
            @Valid @ConvertGroup(to = InTurn.class) Trip staged,
            @Valid Trip plain) {}

    @Path("groups/conversion")
    static class Conversion extends Endpoint<Plan> {}

    @TestFactory
    Iterable<DynamicTest> groupConversion() {
        return on(Conversion.class)
                .accepts("the default group is replaced", "{'draft': {'fuel': 0}, 'funded': [{'seats': 0}]}")
                .breaks(
                        "on a property, and below it",
                        "{'draft': {'seats': 0, 'legs': [{'seats': 0}]}}",
                        "/draft/seats",
                        "/draft/legs/0/seats")
                .breaks("on an element", "{'funded': [{'fuel': 0, 'seats': 0}]}", "/funded/0/fuel")
                .breaks("to a sequence", "{'staged': {'name': 'a', 'seats': 0, 'fuel': 0}}", "/staged/seats")
                .breaks(
                        "not on a sibling",
                        "{'draft': {'seats': 0}, 'plain': {'seats': 0}}",
                        "/draft/seats",
                        "/plain/name");
    }
}
