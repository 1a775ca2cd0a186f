package dev.forecheck.platform.tests.rental;

import dev.forecheck.validation.Replaces;
import dev.forecheck.validation.Validated;
import io.quarkus.hibernate.reactive.panache.common.WithTransaction;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.LockModeType;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/rental/members/{key}/ban")
public class BanRoute {
    @POST
    @Validated
    @WithTransaction(Shop.NAME)
    public Uni<Member> ban(@RestPath @Replaces(entity = Member.class) String key) {
        return Member.<Member>findById(key, LockModeType.PESSIMISTIC_WRITE).invoke(member -> member.banned = true);
    }
}
