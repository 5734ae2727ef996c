package org.mizan.core.engine;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.IConfigurationElement;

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

    /** The heading that it is listed under. */
    public String topic() {
        return element.getAttribute("topic");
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
