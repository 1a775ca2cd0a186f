package dev.forecheck.platform.database;

import io.vertx.core.net.PemTrustOptions;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.SslMode;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import org.postgresql.ds.PGSimpleDataSource;

/** A {@code postgresql://user:password@host:port/database?sslmode=&sslrootcert=} URL, for both drivers. */
record DatabaseAddress(
        String host, int port, String database, String user, String password, Map<String, String> options) {
    private static final Set<String> OPTIONS = Set.of("sslmode", "sslrootcert");

    /** Errors name the setting and never repeat its value, which holds a password. */
    static DatabaseAddress parse(String setting, String url) {
        String form = setting
                + " must look like postgresql://user:password@host:port/database, with special characters percent-encoded";
        URI uri;
        try {
            uri = new URI(url.strip());
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(form);
        }
        // Not URI's own host and port: it refuses names with an underscore, which containers often have.
        Matcher authority = java.util.regex.Pattern.compile("([^:@]+)(?::(.*))?@(\\[.+]|[^:]+)(?::(\\d{1,5}))?")
                .matcher(String.valueOf(uri.getRawAuthority()));
        if (!String.valueOf(uri.getScheme()).matches("postgres(ql)?")
                || !authority.matches()
                || uri.getPath().length() < 2) {
            throw new IllegalArgumentException(form);
        }
        Map<String, String> options = new HashMap<>();
        for (String option :
                uri.getRawQuery() == null ? new String[0] : uri.getRawQuery().split("&", -1)) {
            String[] pair = option.split("=", 2);
            if (pair.length != 2 || !OPTIONS.contains(pair[0])) {
                throw new IllegalArgumentException(setting + " takes only the options " + new TreeSet<>(OPTIONS));
            }
            options.put(pair[0], decode(pair[1]));
        }
        return new DatabaseAddress(
                authority.group(3),
                authority.group(4) == null ? 5432 : Integer.parseInt(authority.group(4)),
                uri.getPath().substring(1),
                decode(authority.group(1)),
                authority.group(2) == null ? "" : decode(authority.group(2)),
                options);
    }

    PgConnectOptions reactive() {
        PgConnectOptions connect = new PgConnectOptions()
                .setHost(host.replaceAll("[\\[\\]]", ""))
                .setPort(port)
                .setDatabase(database)
                .setUser(user)
                .setPassword(password)
                .setSslMode(SslMode.of(sslMode()));
        connect.setHostnameVerificationAlgorithm(sslMode().equals("verify-full") ? "HTTPS" : "");
        if (options.containsKey("sslrootcert")) {
            connect.setTrustOptions(new PemTrustOptions().addCertPath(options.get("sslrootcert")));
        } else if (!sslMode().startsWith("verify")) {
            connect.setTrustAll(true);
        }
        return connect;
    }

    PGSimpleDataSource jdbc() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setServerNames(new String[] {host});
        source.setPortNumbers(new int[] {port});
        source.setDatabaseName(database);
        source.setUser(user);
        source.setPassword(password);
        source.setSslMode(sslMode());
        source.setSslRootCert(options.get("sslrootcert"));
        source.setLoginTimeout(20);
        return source;
    }

    @Override
    public String toString() {
        return server() + "/" + database;
    }

    String server() {
        return host + ":" + port;
    }

    DatabaseAddress withDatabase(String other) {
        return new DatabaseAddress(host, port, other, user, password, options);
    }

    private String sslMode() {
        return options.getOrDefault("sslmode", "disable");
    }

    private static String decode(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
