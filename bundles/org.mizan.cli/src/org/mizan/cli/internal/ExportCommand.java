package org.mizan.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.mizan.core.export.Export;
import org.mizan.core.extension.Task;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A table, picture or animation, in the format that the output's name ends in. */
@Command(name = "export")
final class ExportCommand implements Mizan.Action {

    private static final Messages MESSAGES = Messages.of(ExportCommand.class);

    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    Path file;

    @Mixin
    Settings settings;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true)
    Path output;

    @Option(names = "--steps", paramLabel = "N")
    String steps;

    @Option(names = "--from", paramLabel = "Q")
    String from;

    @Option(names = "--to", paramLabel = "Q")
    String to;

    @Option(names = "--time", paramLabel = "Q")
    String time;

    @Override
    public int run(Terminal terminal) {
        Export format = Export.ofEnding(Models.ending(output))
                .orElseThrow(() -> new Refusal(MESSAGES.text(
                        "ending.unknown",
                        output,
                        Text.names(Arrays.stream(Export.values())
                                .map(Export::ending)
                                .toList()))));
        Optional<Task> asked = task(format);
        return Models.with(file, settings, terminal, document -> {
            try {
                format.write(
                                document,
                                asked.orElseGet(() -> format.usualTask(document)),
                                terminal.locale(),
                                terminal.progress(),
                                output)
                        .forEach(warning -> terminal.report(file.toString(), warning));
                return Exit.OK;
            } catch (IOException fault) {
                throw Refusal.cannotWrite(output, fault);
            }
        });
    }

    private Optional<Task> task(Export format) {
        if (Stream.of(steps, from, to, time).allMatch(Objects::isNull)) {
            return Optional.empty();
        }
        if (format != Export.CSV && format != Export.GIF) {
            throw new Refusal(MESSAGES.text("export.still"));
        }
        if (time == null) {
            return Optional.of(Tasks.sweep(
                    Tasks.steps(steps, format == Export.GIF ? Export.GIF_STEPS : Tasks.SWEEP_STEPS), from, to));
        }
        if (from != null || to != null) {
            throw new Refusal(MESSAGES.text("export.both"));
        }
        return Optional.of(Tasks.simulation(time, Tasks.steps(steps, Tasks.SIMULATION_STEPS)));
    }
}
