package dev.forecheck.platform.database.internal.address;

import io.vertx.core.net.PemTrustOptions;
import io.vertx.core.net.TrustOptions;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.SslMode;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Optional;
import javax.net.ssl.TrustManagerFactory;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;
import org.postgresql.ssl.DefaultJavaSSLFactory;

/** Configures the reactive pg client and the JDBC driver for one database address. */
public record DriverSettings(DatabaseAddress address) {
    /**
     * Returns the options for the reactive pg client. The address must be one of {@link DatabaseAddress#candidates}.
     */
    public PgConnectOptions reactive() {
        PgConnectOptions connect = new PgConnectOptions()
                .setHost(address.hosts().get(0).name())
                .setPort(address.hosts().get(0).port())
                .setDatabase(address.database())
                .setUser(address.user())
                .setPassword(address.password())
                .setSslMode(SslMode.of(address.sslMode()));
        connect.setHostnameVerificationAlgorithm(address.sslMode().equals("verify-full") ? "HTTPS" : "");
        if (address.sslMode().startsWith("verify")) {
            connect.setTrustOptions(rootCertificates()
                    .<TrustOptions>map(file -> new PemTrustOptions().addCertPath(file))
                    .orElseGet(DriverSettings::jvmTrust));
        } else {
            connect.setTrustAll(true);
        }
        Optional.ofNullable(address.options().get("options")).ifPresent(given -> connect.addProperty("options", given));
        return connect;
    }

    public PGSimpleDataSource jdbc() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setServerNames(address.hosts().stream()
                .map(host -> host.toString().replaceFirst(":\\d+$", ""))
                .toArray(String[]::new));
        source.setPortNumbers(
                address.hosts().stream().mapToInt(DatabaseAddress.Host::port).toArray());
        source.setDatabaseName(address.database());
        source.setUser(address.user());
        source.setPassword(address.password());
        source.setSslMode(address.sslMode());
        rootCertificates().ifPresent(source::setSslRootCert);
        if (address.sslMode().startsWith("verify") && rootCertificates().isEmpty()) {
            source.setSslfactory(DefaultJavaSSLFactory.class.getName());
        }
        source.setProperty(PGProperty.CHANNEL_BINDING, address.option("channel_binding", "prefer"));
        source.setOptions(address.options().get("options"));
        source.setLoginTimeout(Math.max(2, Integer.parseInt(address.option("connect_timeout", "10"))));
        // Server-side prepared statements are switched off, because a pooler may run each transaction in another
        // session, which would not know them.
        source.setPrepareThreshold(0);
        return source;
    }

    /**
     * Returns the path of the file with the trusted root certificates, or nothing if the JVM's trust store is to be
     * used.
     */
    private Optional<String> rootCertificates() {
        return Optional.ofNullable(address.options().get("sslrootcert"))
                .filter(file -> !file.equals("system"))
                .map(file -> Path.of(file).toAbsolutePath().toString());
    }

    private static TrustOptions jvmTrust() {
        try {
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init((KeyStore) null);
            return TrustOptions.wrap(trust);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("The JVM's trust store cannot be read", e);
        }
    }
}
