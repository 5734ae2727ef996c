package org.mizan.ui.internal.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.mizan.core.file.TextFiles;

/**
 * What an editor starts from.
 *
 * @param name shown until the model has a file
 * @param savedText the text that needs no saving
 */
public record ModelInput(UUID id, String name, Optional<Path> path, String text, String savedText, boolean recovered)
        implements IEditorInput {
    /** A {@code ModelException} says why the file cannot be read. */
    public static ModelInput read(Path path) {
        String text = TextFiles.read(path);
        return new ModelInput(UUID.randomUUID(), path.getFileName().toString(), Optional.of(path), text, text, false);
    }

    public static ModelInput unsaved(String name, String text) {
        return new ModelInput(UUID.randomUUID(), name, Optional.empty(), text, text, false);
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public String getToolTipText() {
        return path.map(Path::toString).orElse(name);
    }

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return ImageDescriptor.getMissingImageDescriptor();
    }

    @Override
    public IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public <T> T getAdapter(Class<T> adapter) {
        return null;
    }
}
