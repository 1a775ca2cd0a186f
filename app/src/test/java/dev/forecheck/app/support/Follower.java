package dev.forecheck.app.support;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.forecheck.testing.Answer;
import dev.forecheck.testing.Api;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads a context's change feed, and rebuilds its records from the entries. */
public final class Follower {
    private final String context;
    private final List<JsonNode> entries = new ArrayList<>();
    private final Map<String, JsonNode> records = new TreeMap<>();
    private String cursor = "";

    public Follower(String context) {
        this.context = context;
    }

    /** Applies the next page, and returns it. */
    public Answer readPage(Api api, String query) {
        Answer page = api.get("/api/" + context + "/changes?after=" + cursor + "&" + query)
                .expect(200);
        page.json().get("items").forEach(entry -> apply(entry, api));
        cursor = page.at("/next");
        return page;
    }

    public Follower catchUp(Api api) {
        boolean more = true;
        while (more) {
            more = !readPage(api, "limit=1000").json().get("items").isEmpty();
        }
        return this;
    }

    public List<JsonNode> entries() {
        return entries;
    }

    /** Returns the rebuilt records of one resource. */
    public List<JsonNode> records(String resource) {
        return records.entrySet().stream()
                .filter(record -> record.getKey().startsWith(resource + "/"))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Returns the items of all pages of a list. */
    public static List<JsonNode> all(Api api, String route) {
        List<JsonNode> items = new ArrayList<>();
        String cursor = "";
        do {
            JsonNode page =
                    api.get(route + "?limit=1000&cursor=" + cursor).expect(200).json();
            page.get("items").forEach(items::add);
            cursor = page.path("next").asText();
        } while (!cursor.isEmpty());
        return items;
    }

    private void apply(JsonNode entry, Api api) {
        entries.add(entry);
        String place = entry.get("resource").asText() + "/" + entry.get("key").asText();
        JsonNode record = entry.get("after");
        if (entry.has("sql")) {
            Answer current = api.get("/api/" + context + "/" + place);
            record = current.status() == 404
                    ? NullNode.getInstance()
                    : current.expect(200).json();
        }
        if (record.isNull()) {
            records.remove(place);
        } else {
            records.put(place, record);
        }
    }
}
