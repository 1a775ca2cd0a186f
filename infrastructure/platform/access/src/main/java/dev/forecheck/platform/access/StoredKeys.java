package dev.forecheck.platform.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.forecheck.platform.database.Contexts;
import dev.forecheck.platform.database.SharedCalls;
import dev.forecheck.platform.http.Digests;
import dev.forecheck.platform.tenants.Tenant;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Checks the tokens of the keys that admins have made. What a database has said holds for a second and a half from the
 * moment that it was asked, and is asked again before that, so a key in use makes no request wait.
 */
@Singleton
class StoredKeys {
    private static final Duration FRESH = Duration.ofSeconds(1);
    private static final Duration TRUSTED = Duration.ofMillis(1500);

    /** The tenant in it only says where to look. */
    private static final Pattern TOKEN = Pattern.compile("forecheck_(?:([a-z0-9_-]{1,30})_)?[0-9a-f]{64}");

    private static final SecureRandom RANDOM = new SecureRandom();

    private final Vertx vertx;
    private final List<SharedCalls<String, Map<String, AccessKey>>> databases;
    private final Cache<String, Seen> seen = Caffeine.newBuilder()
            .expireAfterWrite(TRUSTED)
            .executor(Runnable::run)
            .build();

    private record Seen(AccessKey key, long asked, AtomicBoolean renewing) {}

    StoredKeys(Vertx vertx, Contexts contexts) {
        this.vertx = vertx;
        this.databases = contexts.all().stream()
                .map(context -> new SharedCalls<String, Map<String, AccessKey>>(
                        digests -> KeyTable.select(context, "digest = any($1)", digests.toArray(new String[0]))))
                .toList();
    }

    /** It has 256 random bits, so a plain digest protects it as well as a slow one would. */
    static String newToken(Tenant tenant) {
        byte[] secret = new byte[32];
        RANDOM.nextBytes(secret);
        return "forecheck_" + (tenant.isDefault() ? "" : tenant.name() + "_")
                + HexFormat.of().formatHex(secret);
    }

    static String digest(String token) {
        return HexFormat.of().formatHex(Digests.sha256(token));
    }

    /** Fails with a 503 if no database that could know the key answers. */
    Uni<Optional<Caller>> find(String token) {
        Matcher form = TOKEN.matcher(token);
        Tenant tenant = !form.matches()
                ? null
                : form.group(1) == null
                        ? Tenant.DEFAULT
                        : Tenant.named(form.group(1)).orElse(null);
        if (tenant == null) {
            return Uni.createFrom().item(Optional.empty());
        }
        String digest = digest(token);
        Seen known = seen.getIfPresent(digest);
        long age = known == null ? Long.MAX_VALUE : System.nanoTime() - known.asked();
        if (known == null || age > TRUSTED.toNanos()) {
            Context request = Vertx.currentContext();
            return load(tenant, digest)
                    .emitOn(task -> request.runOnContext(any -> task.run()))
                    .map(found -> found.flatMap(key -> caller(key, tenant)));
        }
        if (age > FRESH.toNanos() && !known.renewing().getAndSet(true)) {
            load(tenant, digest).subscribe().with(renewed -> {}, leftToTheNextRequest -> {});
        }
        return Uni.createFrom().item(caller(known.key(), tenant));
    }

    /** Makes a revocation count at once on this replica. */
    void forget(AccessKey revoked) {
        seen.asMap().values().removeIf(known -> known.key().equals(revoked));
    }

    /** The first database that has the key answers for all. */
    private Uni<Optional<AccessKey>> load(Tenant tenant, String digest) {
        long asked = System.nanoTime();
        return tenant.run(
                vertx,
                () -> Uni.createFrom().emitter(answer -> {
                    List<Throwable> failures = new ArrayList<>();
                    AtomicInteger open = new AtomicInteger(databases.size());
                    databases.forEach(database -> database.ask(digest)
                            .onItemOrFailure()
                            .invoke((found, failure) -> {
                                if (failure != null) {
                                    failures.add(failure);
                                } else if (found.containsKey(digest)) {
                                    seen.put(digest, new Seen(found.get(digest), asked, new AtomicBoolean()));
                                    answer.complete(Optional.of(found.get(digest)));
                                }
                                if (open.decrementAndGet() == 0) {
                                    // One database that has no such key is enough to refuse it.
                                    if (failures.size() == databases.size()) {
                                        answer.fail(failures.get(0));
                                    } else {
                                        answer.complete(Optional.empty());
                                    }
                                }
                            })
                            .subscribe()
                            .with(told -> {}, told -> {}));
                }));
    }

    /** The id is the key's own, so a later key of the same name is not answered with this one's retries. */
    private static Optional<Caller> caller(AccessKey key, Tenant tenant) {
        return Optional.of(key)
                .filter(any -> !key.hasExpired())
                .map(any -> new Caller(
                        "stored:" + key.name() + "@" + key.created(),
                        key.name(),
                        Set.copyOf(key.roles()),
                        key.site(),
                        tenant.isDefault() ? null : tenant.name(),
                        null,
                        null));
    }
}
