package org.mizan.ui.internal.editor;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.mizan.core.file.AtomicFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * Copies of unsaved work. Each running IDE keeps its own in a folder that it holds a lock on, so the copies in a folder
 * whose lock is free were left by one that crashed.
 */
public final class Recovery {
    private static final String LOCK = "lock";
    private static final String ENDING = ".copy";
    private static Recovery shared;

    private final Path root;
    private final Path folder;
    private final ExecutorService writer = Executors.newSingleThreadExecutor();
    private final Map<UUID, ModelInput> waiting = new ConcurrentHashMap<>();
    private FileChannel lock;

    public Recovery(Path root) {
        this.root = root;
        this.folder = root.resolve(UUID.randomUUID().toString());
    }

    public static Recovery shared() {
        if (shared == null) {
            Bundle bundle = FrameworkUtil.getBundle(Recovery.class);
            shared = new Recovery(Platform.getStateLocation(bundle).toPath().resolve("recovery"));
        }
        return shared;
    }

    /** Writes a copy soon, on another thread, which is also the one that is told of a failure. */
    public void keep(ModelInput work, Consumer<IOException> failure) {
        waiting.put(work.id(), work);
        writer.execute(() -> {
            ModelInput newest = waiting.remove(work.id());
            try {
                if (newest != null) {
                    write(newest);
                }
            } catch (IOException fault) {
                failure.accept(fault);
            }
        });
    }

    public void forget(UUID id) {
        waiting.remove(id);
        writer.execute(() -> delete(folder.resolve(id + ENDING)));
    }

    /** Takes over the copies that crashed IDEs have left. */
    public List<ModelInput> adoptOrphans() {
        List<ModelInput> found = new ArrayList<>();
        File[] others = Objects.requireNonNullElse(root.toFile().listFiles(File::isDirectory), new File[0]);
        for (File other : others) {
            try {
                if (!other.toPath().equals(folder) && adopt(other.toPath(), found)) {
                    delete(other.toPath().resolve(LOCK));
                    delete(other.toPath());
                }
            } catch (IOException | IllegalArgumentException fault) {
                ILog.of(Recovery.class).warn("The recovery copies in " + other + " cannot be read", fault);
            }
        }
        return found;
    }

    /** Finishes writing and lets go of the folder. Copies that are still in it are found by the next start. */
    public void close() {
        if (this == shared) {
            shared = null;
        }
        CompletableFuture.runAsync(() -> {}, writer).join();
        writer.shutdown();
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException fault) {
            ILog.of(Recovery.class).warn("The recovery folder cannot be unlocked", fault);
        }
    }

    private boolean adopt(Path other, List<ModelInput> found) throws IOException {
        try (FileChannel channel = open(other)) {
            if (channel.tryLock() == null) {
                return false;
            }
            try (DirectoryStream<Path> files = Files.newDirectoryStream(other, file -> !file.endsWith(LOCK))) {
                for (Path file : files) {
                    if (file.toString().endsWith(ENDING)) {
                        ModelInput work = read(file);
                        write(work);
                        found.add(work);
                    }
                    Files.delete(file);
                }
            }
            return true;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    private synchronized void write(ModelInput work) throws IOException {
        if (lock == null) {
            lock = open(Files.createDirectories(folder));
            lock.lock();
        }
        Properties copy = new Properties();
        copy.setProperty("name", work.name());
        copy.setProperty("text", work.text());
        copy.setProperty("saved", work.savedText());
        work.path().ifPresent(path -> copy.setProperty("path", path.toString()));
        AtomicFile.write(folder.resolve(work.id() + ENDING), out -> copy.store(out, null));
    }

    private static ModelInput read(Path file) throws IOException {
        Properties copy = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            copy.load(in);
        }
        return new ModelInput(
                UUID.randomUUID(),
                copy.getProperty("name", ""),
                Optional.ofNullable(copy.getProperty("path")).map(Path::of),
                copy.getProperty("text", ""),
                copy.getProperty("saved", ""),
                true);
    }

    private static FileChannel open(Path owner) throws IOException {
        return FileChannel.open(owner.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    private static void delete(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException fault) {
            ILog.of(Recovery.class).warn(path + " cannot be deleted", fault);
        }
    }
}
