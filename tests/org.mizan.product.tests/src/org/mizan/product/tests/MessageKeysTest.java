package org.mizan.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A missing message shows only when its rare error does, so the sources are checked for them. */
class MessageKeysTest {

    private static final Pattern USE = Pattern.compile("MESSAGES\\.text\\(\\s*\"([\\w.-]+)\"\\s*([,)])");
    private static final Pattern INPUT = Pattern.compile("Input\\.of\\(\\s*MESSAGES,\\s*\"([\\w.-]+)\"\\s*,");
    private static final Pattern OWN_MESSAGES = Pattern.compile("MESSAGES = Messages\\.of\\((\\w+)\\.class\\)");

    @Test
    void everyKeyThatIsWrittenOutIsInItsPackagesFile() throws IOException {
        List<String> faults = new ArrayList<>();
        int checked = 0;
        for (Path source : sources()) {
            String code = Files.readString(source);
            Matcher anchor = OWN_MESSAGES.matcher(code);
            if (anchor.find() && Files.exists(source.resolveSibling(anchor.group(1) + ".java"))) {
                Properties messages = new Properties();
                messages.load(new StringReader(Files.readString(source.resolveSibling("messages.properties"))));
                USE.matcher(code)
                        .results()
                        .filter(use -> !messages.containsKey(use.group(1))
                                || messages.getProperty(use.group(1)).contains("{0}") != ",".equals(use.group(2)))
                        .forEach(use -> faults.add(source.getFileName() + ": " + use.group(1)));
                INPUT.matcher(code)
                        .results()
                        .flatMap(input -> Stream.of("input." + input.group(1), "input." + input.group(1) + ".help"))
                        .filter(key -> !messages.containsKey(key))
                        .forEach(key -> faults.add(source.getFileName() + ": " + key));
                checked++;
            }
        }
        assertEquals(List.of(), faults);
        assertTrue(checked > 0);
    }

    private static List<Path> sources() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("mizan.root"), "bundles"))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }
}
