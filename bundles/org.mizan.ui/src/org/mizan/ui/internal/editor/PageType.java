package org.mizan.ui.internal.editor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.mizan.core.engine.Catalog;
import org.mizan.core.engine.Header;
import org.mizan.core.file.ModelFile;
import org.mizan.core.file.TextFiles;
import org.mizan.core.internal.edit.Literal;
import org.osgi.framework.Bundle;

/** One contribution to {@code org.mizan.ui.drawingPages}. */
public record PageType(IConfigurationElement element) {
    /** The model type of the page that every type without one of its own opens in. */
    private static final String ANY = "*";

    /** The pages that can start a new model. */
    public static List<PageType> all() {
        return contributed().filter(page -> !page.isForm()).toList();
    }

    private static Stream<PageType> contributed() {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor("org.mizan.ui.drawingPages"))
                .map(PageType::new);
    }

    boolean isForm() {
        return ANY.equals(modelType());
    }

    static Optional<PageType> of(ModelFile file) {
        String type = file.root()
                .find(Header.TYPE.key())
                .map(entry -> TextFiles.trim(Literal.of(entry.value()).asTyped()))
                .orElse("");
        return all().stream()
                .filter(page -> page.modelType().equalsIgnoreCase(type))
                .findFirst()
                .or(() -> contributed()
                        .filter(page ->
                                page.isForm() && Catalog.modelTypeIds().stream().anyMatch(type::equalsIgnoreCase))
                        .findFirst());
    }

    public String modelType() {
        return element.getAttribute("modelType");
    }

    /** Such as "New linkage". */
    public String newLabel() {
        return element.getAttribute("newLabel");
    }

    /** The text of an empty model. */
    public String template() throws IOException {
        Bundle bundle = Platform.getBundle(element.getContributor().getName());
        try (InputStream in = bundle.getEntry(element.getAttribute("template")).openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    DrawingPage create() throws CoreException {
        return (DrawingPage) element.createExecutableExtension("class");
    }
}
