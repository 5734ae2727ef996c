package org.mizan.report.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mizan.core.engine.Catalog;
import org.mizan.core.engine.Document;
import org.mizan.core.engine.Example;
import org.mizan.core.engine.Solution;
import org.mizan.core.file.ModelFile;

/** Every example that ships, solved once for all the tests. */
final class Examples {
    private static final Map<String, Solution> SOLVED = new HashMap<>();

    private Examples() {}

    static List<String> ids() {
        return Catalog.examples().stream().map(Example::id).toList();
    }

    static String text(String id) {
        try {
            return Catalog.examples().stream()
                    .filter(example -> example.id().equals(id))
                    .findFirst()
                    .orElseThrow()
                    .text();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    static Solution solved(String id) {
        return SOLVED.computeIfAbsent(id, unseen -> solve(text(id)));
    }

    static Solution solve(String text) {
        return Document.of(ModelFile.parse(text)).report(fraction -> {});
    }
}
