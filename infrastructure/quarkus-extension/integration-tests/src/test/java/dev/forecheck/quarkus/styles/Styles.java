package dev.forecheck.quarkus.styles;

import com.fasterxml.jackson.annotation.JsonView;
import dev.forecheck.validation.Exists;
import dev.forecheck.validation.Validated;
import dev.forecheck.validation.Warning;
import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import io.quarkus.security.PermissionsAllowed;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.common.annotation.NonBlocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.interceptor.InterceptorBinding;
import jakarta.transaction.Transactional;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.UriInfo;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

@Path("styles")
public class Styles {
    public interface Public {}

    public interface Staff extends Public {}

    public static class Account {
        @JsonView(Public.class)
        @Size(max = 3, payload = Warning.class)
        public String name;

        @JsonView(Staff.class)
        public boolean admin;
    }

    @Validated
    @InterceptorBinding
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Checked {}

    public record Answer(String text) {}

    @Path("styles/loose")
    public interface Client {
        @GET
        Uni<Answer> ask();
    }

    @POST
    @Path("uni")
    @Validated
    public Uni<String> uni(Note note) {
        return note.writeLater();
    }

    @POST
    @Path("plain")
    @Validated
    public String plain(@Valid Note note) {
        return note.write();
    }

    @POST
    @Path("own-binding")
    @Checked
    public Uni<String> ownBinding(Note note) {
        return note.writeLater();
    }

    @POST
    @Path("void")
    @Validated
    public void nothing(Note note) {
        note.write();
    }

    @POST
    @Path("blocking-uni")
    @Validated
    @Blocking
    public Uni<String> blockingUni(Note note) {
        return Uni.createFrom().item(note.write());
    }

    @POST
    @Path("transactional")
    @Validated
    @Transactional
    public String transactional(Note note) {
        return note.write();
    }

    @POST
    @Path("non-blocking")
    @Validated
    @NonBlocking
    public String nonBlocking(Note note) {
        return note.write();
    }

    @POST
    @Path("stage")
    @Validated
    public CompletionStage<String> stage(Note note) {
        return note.writeLater().subscribeAsCompletionStage();
    }

    @POST
    @Path("multi")
    @Validated
    public Multi<Answer> multi(Note note) {
        return note.writeLater().map(Answer::new).toMulti();
    }

    @POST
    @Path("events")
    @Produces("text/event-stream")
    @Validated
    public Multi<String> events(Note note) {
        return Multi.createFrom().item(note.write());
    }

    @POST
    @Path("guarded")
    @Validated
    @NonBlocking
    @PermissionsAllowed("write")
    public String guarded(Note note) {
        return note.write();
    }

    @Path("sub/{shelf}")
    @Validated
    public Shelf shelf(@RestPath @Exists(Authors.class) String shelf) {
        return new Shelf();
    }

    @POST
    @Path("warned")
    @Validated
    public Uni<List<String>> warned(
            @Valid @Size(max = 1, payload = Warning.class) List<Note> notes,
            @RestQuery @Max(value = 5, payload = Warning.class) int copies) {
        return Uni.createFrom().item(notes.stream().map(Note::write).toList());
    }

    @POST
    @Path("set")
    @Validated
    public Uni<Integer> set(Set<@Valid Note> notes) {
        return Uni.createFrom().item(notes.size());
    }

    @POST
    @Path("account")
    @Validated
    @JsonView(Public.class)
    public Uni<Account> account(@JsonView(Public.class) Account account) {
        account.name += account.admin ? " as admin" : "";
        account.admin = true;
        return Uni.createFrom().item(account);
    }

    @GET
    @Path("loose")
    public Map<String, Object> loose() {
        return Map.of("text", 7, "unknown", true);
    }

    @POST
    @Path("relay")
    @Validated
    public Uni<Answer> relay(Note note, UriInfo uri) {
        return QuarkusRestClientBuilder.newBuilder()
                .baseUri(uri.getBaseUri())
                .build(Client.class)
                .ask();
    }
}
