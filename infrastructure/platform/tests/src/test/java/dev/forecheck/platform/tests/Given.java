package dev.forecheck.platform.tests;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forecheck.testing.Api;
import dev.forecheck.testing.HttpTest;
import dev.forecheck.testing.Json;

/** Stores records under keys of their own. Each method takes further fields and returns the key. */
public record Given(Api api) {
    public static final String MEMBERS = "/api/rental/members";
    public static final String TOOLS = "/api/rental/tools";
    public static final String RENTALS = "/api/rental/rentals";

    public String member(String fields, Object... values) {
        return api.create(MEMBERS, Json.object("{code: '%1$s', name: 'Shop %1$s'}", HttpTest.key()), fields, values);
    }

    public String tool(String fields, Object... values) {
        return api.create(TOOLS, Json.object("{tag: '%s', name: 'Saw', rate: 10}", HttpTest.key()), fields, values);
    }

    /** Stores the rental and returns its route. */
    public String rental(ObjectNode rental) {
        return api.post(RENTALS, rental).expect(201).header("Location");
    }

    /** Returns a rental of one line, which is not stored yet. */
    public static ObjectNode rentalOf(String member, String tool, int quantity) {
        return Json.object("{member: '%s', lines: [{tool: '%s', quantity: %d}]}", member, tool, quantity);
    }
}
