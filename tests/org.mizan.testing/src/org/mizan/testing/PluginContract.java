package org.mizan.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mizan.core.drawing.Box;
import org.mizan.core.drawing.Figure;
import org.mizan.core.geometry.Vec2;
import org.mizan.core.input.Input;
import org.mizan.core.sheet.Block;
import org.mizan.core.sheet.Expr;
import org.mizan.core.text.Text;
import org.mizan.core.units.UnitSystem;

/** What a model plug-in that ships with Mizan must pass. */
public abstract class PluginContract {
    private static final List<Locale> LANGUAGES =
            Stream.of("en", "ar", "fa").map(Locale::forLanguageTag).toList();
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");

    private final String name;
    private final Path bundles = Path.of(System.getProperty("mizan.root"), "bundles");
    private final Path bundle;

    /** For the bundle {@code org.mizan.NAME}. */
    protected PluginContract(String name) {
        this.name = name;
        bundle = bundles.resolve("org.mizan." + name);
    }

    @Test
    public void everyExampleIsWorkedInEveryLanguage() throws IOException, ReflectiveOperationException {
        List<Path> files = list(bundle.resolve("examples"));
        assertFalse(files.isEmpty());
        for (Path file : files) {
            String id = file.getFileName().toString().replace(".mizan", "");
            Solved solved = Solved.of(Solved.example(id));
            List<Block> blocks = solved.blocks();
            assertEquals("", solved.warnings(), id);
            assertFalse(solved.checks().contains(false), id);
            for (Class<?> kind :
                    List.of(Block.Picture.class, Block.Step.class, Block.Chart.class, Block.Finding.class)) {
                assertTrue(blocks.stream().anyMatch(kind::isInstance), id + " has no " + kind.getSimpleName());
            }
            assertShown(blocks, solved.units());
            assertShown(solved.inputs(), solved.units());
        }
    }

    @Test
    public void theTranslationsHaveTheSameKeysAndPlaceholders() throws IOException {
        for (String base : List.of("plugin", "src/org/mizan/" + name + "/internal/messages")) {
            for (String language : List.of("_ar", "_fa")) {
                assertEquals(placeholders(base), placeholders(base + language));
            }
        }
    }

    @Test
    public void noOtherBundleKnowsIt() throws IOException {
        for (Path other : list(bundles)) {
            Path manifest = other.resolve("META-INF/MANIFEST.MF");
            if (!other.equals(bundle) && Files.exists(manifest)) {
                assertFalse(Files.readString(manifest).contains("org.mizan." + name), other.toString());
            }
        }
    }

    /** Goes through every part, and shows each text and figure. A missing message throws. */
    private static void assertShown(Object part, UnitSystem units) throws ReflectiveOperationException {
        if (part instanceof Text text) {
            LANGUAGES.forEach(language -> assertFalse(text.in(language).contains("NaN"), text.in(language)));
        } else if (part instanceof Figure figure) {
            Box bounds = figure.draw(480, 360, units, Locale.ENGLISH).bounds();
            assertTrue(Double.isFinite(bounds.width() + bounds.height()));
        } else if (part instanceof Input<?> input) {
            assertShown(List.of(input.label(), input.help(), input.form()), units);
        } else if (part instanceof Vec2 point) {
            assertTrue(Double.isFinite(point.length()));
        } else if (part instanceof List<?> list) {
            for (Object item : list) {
                assertShown(item, units);
            }
        } else if (part instanceof Record && !(part instanceof Expr)) {
            for (RecordComponent component : part.getClass().getRecordComponents()) {
                assertShown(component.getAccessor().invoke(part), units);
            }
        }
    }

    private Map<String, Set<String>> placeholders(String base) throws IOException {
        Properties entries = new Properties();
        try (Reader in = Files.newBufferedReader(bundle.resolve(base + ".properties"))) {
            entries.load(in);
        }
        return entries.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> PLACEHOLDER
                                .matcher(entries.getProperty(key))
                                .results()
                                .map(MatchResult::group)
                                .collect(Collectors.toSet())));
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
