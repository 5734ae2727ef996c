package org.mizan.core.engine;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The languages that Mizan speaks. */
public final class Languages {
    public static final List<String> CODES = List.of("en", "ar", "fa");

    private Languages() {}

    public static Optional<Locale> of(String code) {
        return CODES.stream().filter(code::equalsIgnoreCase).findFirst().map(Locale::forLanguageTag);
    }
}
