package org.mizan.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mizan.core.engine.Catalog;
import org.mizan.core.engine.Solution;
import org.mizan.core.extension.ReportFormat;
import org.mizan.core.extension.Task;
import org.mizan.core.file.AtomicFile;
import org.mizan.core.problem.ModelException;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The calculation report, in whichever installed format the output's name ends in. */
@Command(name = "report")
final class ReportCommand implements Mizan.Action {

    private static final Messages MESSAGES = Messages.of(ReportCommand.class);
    private static final List<String> LANGUAGES = List.of("en", "ar", "fa");

    @Parameters(paramLabel = "FILE", arity = "1..*", descriptionKey = "files")
    List<Path> files;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true)
    Path output;

    @Option(names = "--lang", paramLabel = "en|ar|fa")
    String language = "en";

    @Override
    public int run(Terminal terminal) {
        if (!LANGUAGES.contains(language)) {
            throw new Refusal(MESSAGES.text("language.unknown", language, Text.names(LANGUAGES)));
        }
        ReportFormat format = format();
        List<ReportFormat.Chapter> chapters = new ArrayList<>();
        int worst = Exit.OK;
        for (Path file : files) {
            worst = Math.max(worst, Models.with(file, terminal, document -> {
                Solution solution = document.run(Task.SOLVE, terminal.progress());
                // Writing the working now puts a fault in it down to the right file.
                solution.blocks();
                chapters.add(solution);
                return Models.conclude(file, solution, terminal);
            }));
        }
        if (worst <= Exit.CHECK_FAILS) {
            write(format, chapters, terminal);
        }
        return worst;
    }

    private ReportFormat format() {
        try {
            return Catalog.reportFormat(Models.ending(output))
                    .orElseThrow(() ->
                            new Refusal(MESSAGES.text("ending.unknown", output, Text.names(Catalog.reportEndings()))));
        } catch (ModelException unloadable) {
            throw new Refusal(unloadable.problems().get(0).message(), unloadable);
        }
    }

    private void write(ReportFormat format, List<ReportFormat.Chapter> chapters, Terminal terminal) {
        try {
            // In memory first, so that Ctrl-C during the slow part leaves no temporary file.
            ByteArrayOutputStream report = new ByteArrayOutputStream();
            format.write(chapters, Locale.ENGLISH, report);
            terminal.progress().accept(1);
            AtomicFile.write(output, report::writeTo);
        } catch (IOException fault) {
            throw Refusal.cannotWrite(output, fault);
        }
        if (!"en".equals(language)) {
            terminal.say(MESSAGES.text("language.missing", language));
        }
    }
}
