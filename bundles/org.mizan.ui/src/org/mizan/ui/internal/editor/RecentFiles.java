package org.mizan.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** The files that were opened or saved last, newest first. */
public final class RecentFiles {
    private static final int MOST = 10;

    private RecentFiles() {}

    public static List<Path> list() {
        return IntStream.range(0, MOST)
                .mapToObj(index -> store().get("recent." + index, ""))
                .filter(name -> !name.isEmpty())
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
    }

    static void add(Path path) {
        List<Path> paths =
                Stream.concat(Stream.of(path), list().stream()).distinct().toList();
        for (int index = 0; index < MOST; index++) {
            store().put(
                            "recent." + index,
                            index < paths.size() ? paths.get(index).toString() : "");
        }
        try {
            store().flush();
        } catch (BackingStoreException fault) {
            ILog.of(RecentFiles.class).warn("The recent files cannot be stored", fault);
        }
    }

    private static IEclipsePreferences store() {
        return InstanceScope.INSTANCE.getNode("org.mizan.ui");
    }
}
