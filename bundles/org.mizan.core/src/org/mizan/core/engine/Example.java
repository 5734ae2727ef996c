package org.mizan.core.engine;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.mizan.core.text.Text;

/** A model that ships with a plug-in. */
public final class Example {

    private final IConfigurationElement element;

    Example(IConfigurationElement element) {
        this.element = element;
    }

    /** Its name on the command line. */
    public String id() {
        return element.getAttribute("id");
    }

    public String title() {
        return element.getAttribute("title");
    }

    public String title(Locale locale) {
        return translate(title(), locale).orElseGet(this::title);
    }

    /** The heading that it is listed under. */
    public String topic() {
        return element.getAttribute("topic");
    }

    public String topic(Locale locale) {
        return translate(topic(), locale).orElseGet(this::topic);
    }

    /** A model's title as it is typed, unless it is still that of an example, which has translations. */
    static Text heading(String typed) {
        return new Text.Translated(locale -> Locale.ENGLISH.getLanguage().equals(locale.getLanguage())
                ? typed
                : Catalog.examples().stream()
                        .filter(example -> typed.equals(example.title(Locale.ENGLISH)))
                        .findFirst()
                        .map(example -> example.title(locale))
                        .orElse(typed));
    }

    private Optional<String> translate(String words, Locale locale) {
        return PluginWords.translate(element.getContributor().getName(), words, locale);
    }

    /** The text of its model file. */
    public String text() throws IOException {
        String plugin = element.getContributor().getName();
        URL file = new URL("platform:/plugin/" + plugin + "/" + element.getAttribute("file"));
        try (InputStream in = file.openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
