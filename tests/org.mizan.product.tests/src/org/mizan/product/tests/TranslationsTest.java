package org.mizan.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every file of messages in every bundle has an Arabic and a Persian twin that says the same things. */
class TranslationsTest {
    private static final Set<String> ORIGINALS = Set.of("messages.properties", "help.properties", "plugin.properties");
    private static final String NAME_OF_A_LANGUAGE = "dialog.language.";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");
    private static final Pattern FLAG = Pattern.compile("--[a-z]+");
    private static final Pattern ENGLISH = Pattern.compile("\\b(?i:the|and|is|of|not|with)\\s");
    private static final Pattern EASTERN_DIGIT = Pattern.compile("[\u0660-\u0669\u06F0-\u06F9]");

    /** The letters of the other language, some of which look the same and would defeat a search of the PDF. */
    private static final Map<String, Pattern> FOREIGN =
            Map.of("ar", Pattern.compile("[پچژگکی]"), "fa", Pattern.compile("[يكة]"));

    @ParameterizedTest
    @ValueSource(strings = {"ar", "fa"})
    void keysPlaceholdersAndFlagsAgreeWithTheEnglish(String language) throws IOException {
        List<String> faults = new ArrayList<>();
        for (Path original : originals()) {
            Properties english = read(original);
            Path twin = twin(original, language);
            Properties translated = read(twin);
            Set<String> keys = new TreeSet<>(english.stringPropertyNames());
            keys.addAll(translated.stringPropertyNames());
            for (String key : keys) {
                if (!translated.containsKey(key) || !english.containsKey(key)) {
                    faults.add(twin + (english.containsKey(key) ? " lacks " : " has the stale key ") + key);
                } else if (Stream.of(PLACEHOLDER, FLAG)
                        .anyMatch(kind -> !found(kind, english.getProperty(key))
                                .equals(found(kind, translated.getProperty(key))))) {
                    faults.add(twin + " has other placeholders or flags in " + key);
                }
            }
        }
        assertEquals("", String.join("\n", faults));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ar", "fa"})
    void wordsAreOfTheLanguageDigitsAreWesternAndDirectionsAreClosed(String language) throws IOException {
        List<String> faults = new ArrayList<>();
        for (Path original : originals()) {
            Path twin = twin(original, language);
            Properties translated = read(twin);
            for (String key : translated.stringPropertyNames()) {
                String words = translated.getProperty(key);
                if (key.startsWith(NAME_OF_A_LANGUAGE)) {
                    continue;
                }
                if (Stream.of(ENGLISH, EASTERN_DIGIT, FOREIGN.get(language))
                                .anyMatch(wrong -> wrong.matcher(words).find())
                        || words.replaceAll("[^\u202A\u202B]", "").length()
                                != words.replaceAll("[^\u202C]", "").length()) {
                    faults.add(twin + ": " + key);
                }
            }
        }
        assertEquals("", String.join("\n", faults));
    }

    private static Set<String> found(Pattern kind, String words) {
        return kind.matcher(words).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    private static Path twin(Path original, String language) {
        return original.resolveSibling(original.getFileName().toString().replace(".", "_" + language + "."));
    }

    private static Properties read(Path file) throws IOException {
        Properties entries = new Properties();
        if (Files.exists(file)) {
            try (Reader in = Files.newBufferedReader(file)) {
                entries.load(in);
            }
        }
        return entries;
    }

    private static List<Path> originals() throws IOException {
        Path bundles = Path.of(System.getProperty("mizan.root"), "bundles");
        try (Stream<Path> files = Files.walk(bundles)) {
            List<Path> originals = files.filter(
                            file -> ORIGINALS.contains(file.getFileName().toString()))
                    .filter(file -> !bundles.relativize(file).getName(1).endsWith("target"))
                    .sorted()
                    .toList();
            assertTrue(originals.size() > 1);
            return originals;
        }
    }
}
