package org.mizan.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A copy of the built product, whose commands run as processes of their own. */
final class ProductCopy {
    static final Path ROOT = Path.of(System.getProperty("mizan.root"));

    private static final int MOST_MINUTES = 5;

    final Path home;

    /** A command that has been started. Its output has both streams. */
    record Started(Process process, Path output) {
        String expect(int status) throws IOException, InterruptedException {
            if (!process.waitFor(MOST_MINUTES, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                fail("It did not finish: " + Files.readString(output));
            }
            String said = Files.readString(output);
            assertEquals(status, process.exitValue(), said);
            return said;
        }
    }

    ProductCopy(Path home) throws IOException {
        this.home = home;
        try (Stream<Path> found = Files.find(
                ROOT.resolve("releng/org.mizan.product/target/products"),
                6,
                (path, kind) -> kind.isRegularFile()
                        && path.endsWith("mizan")
                        && path.toString().contains("linux"))) {
            copy(found.findFirst().orElseThrow().getParent(), home);
        }
    }

    /** Leaves out what builds have left in it. */
    static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.map(from::relativize).toList()) {
                if (!file.toString().matches("(.*/)?target(/.*)?")) {
                    Files.copy(from.resolve(file), to.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
    }

    Started start(Object... arguments) throws IOException {
        return startIn(
                home.getParent(),
                Stream.concat(Stream.of(home.resolve("mizan")), Stream.of(arguments))
                        .toArray());
    }

    String run(int status, Object... arguments) throws IOException, InterruptedException {
        return start(arguments).expect(status);
    }

    static Started startIn(Path folder, Object... command) throws IOException {
        Path output = Files.createTempFile(folder, "output", ".txt");
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(command).map(String::valueOf).toList());
        return new Started(
                builder.directory(folder.toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(output.toFile())
                        .start(),
                output);
    }
}
