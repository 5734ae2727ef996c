package org.mizan.ui.internal.plugins;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.PlatformUI;
import org.mizan.ui.internal.editor.ModelEditor;
import org.mizan.ui.internal.editor.Workspace;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** Restarts the IDE with the files that are open now, in place of those on its first command line. */
public final class Restart {
    private static final String COUNT = "count";

    private Restart() {}

    /** The user is asked about unsaved models, and may choose to stay. */
    public static void now() {
        List<ModelEditor> editors = Arrays.stream(Workspace.page().getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .filter(ModelEditor.class::isInstance)
                .map(ModelEditor.class::cast)
                .toList();
        if (!Workspace.agreeToExit()) {
            return;
        }
        List<Path> files = editors.stream()
                .flatMap(editor -> editor.session().path().stream())
                .toList();
        Preferences store = store();
        store.putInt(COUNT, files.size());
        for (int index = 0; index < files.size(); index++) {
            store.put(String.valueOf(index), files.get(index).toString());
        }
        flush(store);
        PlatformUI.getWorkbench().restart(false);
    }

    /** The files to open at this start. */
    public static List<Path> files(List<Path> asked) {
        Preferences store = store();
        int count = store.getInt(COUNT, -1);
        if (count < 0) {
            return asked;
        }
        store.remove(COUNT);
        flush(store);
        return IntStream.range(0, count)
                .mapToObj(index -> Path.of(store.get(String.valueOf(index), "")))
                .toList();
    }

    private static Preferences store() {
        return InstanceScope.INSTANCE.getNode("org.mizan.ui").node("restart");
    }

    private static void flush(Preferences store) {
        try {
            store.flush();
        } catch (BackingStoreException fault) {
            ILog.of(Restart.class).warn("The files to open after a restart cannot be stored", fault);
        }
    }
}
