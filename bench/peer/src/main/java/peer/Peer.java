package peer;

import java.text.Normalizer;
import java.util.Locale;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;

/** Without default transactions, a repository's read is one round trip and not three. */
@SpringBootApplication
@EnableJpaRepositories(considerNestedRepositories = true, enableDefaultTransactions = false)
public class Peer {
    public static void main(String[] args) {
        SpringApplication.run(Peer.class, args);
    }

    static String fold(String key) {
        return Normalizer.normalize(key.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
