package org.mizan.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** What one command did. */
record Run(int exit, String out, String err) {

    static Run of(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Run run = into(out, arguments);
        return new Run(run.exit(), out.toString(StandardCharsets.UTF_8), run.err());
    }

    static Run into(OutputStream out, Object... arguments) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit =
                Mizan.run(Arrays.stream(arguments).map(String::valueOf).toList(), new Terminal(out, err, false, 100));
        Run run = new Run(exit, "", err.toString(StandardCharsets.UTF_8));
        assertFalse(run.err().contains("\tat "), run.err());
        return run;
    }

    /** Fails unless the command ended with that code. */
    Run exits(int code) {
        assertEquals(code, exit, err);
        return this;
    }

    Run says(String words) {
        assertTrue(err.contains(words), err);
        return this;
    }

    JsonObject results() {
        return JsonParser.parseString(out).getAsJsonObject().getAsJsonObject("results");
    }
}
