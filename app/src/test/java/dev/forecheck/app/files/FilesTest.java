package dev.forecheck.app.files;

import dev.forecheck.app.support.Given;
import dev.forecheck.app.support.ServiceTest;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Transfer;

abstract class FilesTest extends ServiceTest {
    /** Stands for each {@code ~} in a file or a route, and keeps one test's keys apart from another's. */
    final String own = Given.key();

    Transfer files() {
        return new Transfer(api);
    }

    Answer send(String target, String template) {
        return files().send(target, file(template));
    }

    String file(String template) {
        return template.replace("~", own);
    }

    Answer get(String route) {
        return api.get("/api/" + file(route));
    }

    void masterData() {
        send("sales/customers", "code,name,country\n~C,Shop ~,DE\n").expect(200);
        send("sales/products", "sku,name,unitPrice\n~P,Tea ~,10\n").expect(200);
    }
}
