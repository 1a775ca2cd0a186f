package dev.forecheck.differential.random;

/** Describes the JSON of one value, independently of the model that reads it. */
interface Form {
    /** A value as it is sent, and with its unreadable parts put right. */
    record Text(String sent, String repaired) {
        static Text of(String both) {
            return new Text(both, both);
        }
    }

    Text write(Draw draw, String place);
}
