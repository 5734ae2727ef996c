package org.mizan.core.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/** A model file, immutable. The text is the truth, so saving it keeps comments, order and whatever is not understood. */
public final class ModelFile {

    /** The newest format version that can be read, and the one that is written. */
    public static final int FORMAT = 1;

    private final String text;
    private final Node.Mapping root;
    private final Optional<Path> path;

    private ModelFile(String text, Node.Mapping root, Optional<Path> path) {
        this.text = text;
        this.root = root;
        this.path = path;
    }

    /** Reads a file; a {@link ModelException} says why it cannot be read, or is not YAML. */
    public static ModelFile read(Path path) {
        return parse(TextFiles.read(path)).at(path);
    }

    /** A model that is in no file yet; a {@link ModelException} says where it is not YAML. */
    public static ModelFile parse(String text) {
        return new ModelFile(text, TreeReader.read(text), Optional.empty());
    }

    /** The same text, as if it were in that file. Tables that the model names are looked for beside it. */
    public ModelFile at(Path newPath) {
        return new ModelFile(text, root, Optional.of(newPath));
    }

    /** Other text for the same file. */
    public ModelFile withText(String newText) {
        return new ModelFile(newText, TreeReader.read(newText), path);
    }

    /** Writes the text as UTF-8, whole or not at all. */
    public ModelFile saveAs(Path target) throws IOException {
        AtomicFile.write(target, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        return at(target);
    }

    public String text() {
        return text;
    }

    public Node.Mapping root() {
        return root;
    }

    public Optional<Path> path() {
        return path;
    }
}
