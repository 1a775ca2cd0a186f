package dev.forecheck.app.support;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import dev.forecheck.testing.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** An OpenID provider on loopback: a discovery document, one key, and tokens signed with it. */
public final class MockIssuer implements AutoCloseable {
    public final String url;
    public volatile boolean broken;
    public volatile boolean silent;
    private final RsaJsonWebKey key = newKey();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    public MockIssuer() throws IOException, JoseException {
        url = "http://127.0.0.1:" + server.getAddress().getPort();
        serve("/keys", new JsonWebKeySet(key).toJson());
        serve(
                "/.well-known/openid-configuration",
                Json.object("{issuer: '%1$s', jwks_uri: '%1$s/keys', token_endpoint: '%1$s/token'}", url)
                        .toString());
        server.start();
    }

    public static RsaJsonWebKey newKey() throws JoseException {
        RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);
        key.setKeyId("only");
        return key;
    }

    public ObjectNode claims() {
        long now = Instant.now().getEpochSecond();
        return Json.object(
                "{iss: '%s', sub: 'u-1', preferred_username: 'olga', aud: 'forecheck', iat: %d, exp: %d, site: 'de', realm_access: {roles: ['sales-view', 'sales-edit']}}",
                url, now - 600, now + 600);
    }

    public String sign(ObjectNode claims) throws JoseException {
        return sign(claims, key);
    }

    public static String sign(ObjectNode claims, RsaJsonWebKey key) throws JoseException {
        JsonWebSignature token = new JsonWebSignature();
        token.setPayload(claims.toString());
        token.setKey(key.getPrivateKey());
        token.setKeyIdHeaderValue(key.getKeyId());
        token.setAlgorithmHeaderValue("RS256");
        return token.getCompactSerialization();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void serve(String path, String json) {
        server.createContext(path, exchange -> {
            if (silent) {
                return;
            }
            byte[] body = (broken ? "Out of order" : json).getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(broken ? 500 : 200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
    }
}
