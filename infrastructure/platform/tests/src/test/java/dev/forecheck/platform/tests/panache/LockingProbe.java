package dev.forecheck.platform.tests.panache;

import dev.forecheck.platform.tests.rental.Member;
import dev.forecheck.platform.tests.rental.Shop;
import io.quarkus.hibernate.reactive.panache.common.WithTransaction;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestQuery;

/** These endpoints lock a member and then change it, which the platform may store without reading it again. */
@Path("/api/rental/probes/of/locks/{code}")
public class LockingProbe {
    @Inject
    Shop shop;

    @POST
    @Path("email")
    @WithTransaction(Shop.NAME)
    public Uni<Member> changeEmail(String code, @RestQuery String email) {
        return locked(code).invoke(member -> {
            member.email = email;
            member.city = "Ulm";
        });
    }

    @POST
    @Path("sql-after")
    @WithTransaction(Shop.NAME)
    public Uni<Member> sqlAfterTheFlush(String code) {
        return locked(code)
                .invoke(member -> member.city = "Ulm")
                .call(member -> member.flush())
                .call(() -> setPhone(code));
    }

    @POST
    @Path("sql-between")
    @WithTransaction(Shop.NAME)
    public Uni<Member> sqlBeforeTheFlush(String code) {
        return locked(code).call(() -> setPhone(code)).invoke(member -> member.city = "Ulm");
    }

    @POST
    @Path("function-between")
    @WithTransaction(Shop.NAME)
    public Uni<Member> functionBeforeTheFlush(String code) {
        return locked(code)
                .call(() -> shop.work().query("select rental.set_phone($1)", code))
                .invoke(member -> member.city = "Ulm");
    }

    @POST
    @Path("read-first")
    @WithTransaction(Shop.NAME)
    public Uni<Member> lockAfterReading(String code) {
        return Member.findById(code).chain(() -> locked(code)).invoke(member -> member.city = "Ulm");
    }

    private static Uni<Member> locked(String code) {
        return Member.findById(code, LockModeType.PESSIMISTIC_WRITE);
    }

    private Uni<?> setPhone(String code) {
        return shop.work().query("update rental.members set phone = '1' where code = $1", code);
    }
}
