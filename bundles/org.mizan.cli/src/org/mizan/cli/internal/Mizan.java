package org.mizan.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.concurrent.CancellationException;
import org.mizan.core.input.Spelling;
import org.mizan.core.text.Messages;
import org.mizan.core.text.Text;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the arguments, runs the command, and turns whatever goes wrong into a message and an exit code. */
@Command(
        name = "mizan",
        subcommands = {
            SolveCommand.class,
            SweepCommand.class,
            SimulateCommand.class,
            ReportCommand.class,
            ExportCommand.class,
            ExamplesCommand.class,
            NewCommand.class
        })
final class Mizan {

    private static final Messages MESSAGES = Messages.of(Mizan.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT)
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true)
    boolean version;

    /** One command, with its arguments filled in. */
    interface Action {
        int run(Terminal terminal);
    }

    static int run(List<String> arguments, Terminal terminal) {
        try {
            return dispatch(arguments, terminal);
        } catch (ParameterException misuse) {
            terminal.say(explain(misuse));
            return Exit.BAD_INPUT;
        } catch (Refusal refusal) {
            terminal.say(refusal.reason());
            return Exit.BAD_INPUT;
        } catch (CancellationException cancelled) {
            terminal.say(MESSAGES.text("cancelled"));
            return Exit.CANCELLED;
        } catch (OutOfMemoryError exhausted) {
            terminal.say(MESSAGES.text("memory"));
            return Exit.NO_SOLUTION;
        } catch (RuntimeException | LinkageError | StackOverflowError | InternalError fault) {
            terminal.say(MESSAGES.text("fault", fault));
            return Exit.NO_SOLUTION;
        } finally {
            terminal.progress().wipe();
        }
    }

    private static int dispatch(List<String> arguments, Terminal terminal) {
        CommandLine commands = new CommandLine(new Mizan()).setExpandAtFiles(false);
        commands.setResourceBundle(ResourceBundle.getBundle(Mizan.class.getPackageName() + ".help", Locale.ROOT));
        List<String> words = new ArrayList<>(arguments);
        if (!words.isEmpty() && "help".equals(words.get(0))) {
            words.remove(0);
            words.add("--help");
        }
        ParseResult parsed = commands.parseArgs(words.toArray(String[]::new));
        ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            terminal.print(
                    out -> out.write(chosen.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF)));
            return Exit.OK;
        }
        if (parsed.isVersionHelpRequested()) {
            terminal.print(out -> out.write(Terminal.plain(MESSAGES.text("version", version())) + "\n"));
            return Exit.OK;
        }
        if (chosen.commandSpec().userObject() instanceof Action action) {
            return action.run(terminal);
        }
        throw new Refusal(MESSAGES.text("usage", MESSAGES.text("command.missing"), "mizan"));
    }

    private static Text explain(ParameterException misuse) {
        CommandLine command = misuse.getCommandLine();
        Text said = Text.literal(misuse.getMessage().replaceFirst("[.]?$", "."));
        if (misuse instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (word.startsWith("-")) {
                List<String> options = command.getCommandSpec().options().stream()
                        .map(option -> option.longestName())
                        .toList();
                said = MESSAGES.text("option.unknown", word, Spelling.advice(word, options));
            } else if (command.getSubcommands().isEmpty()) {
                said = MESSAGES.text("argument.extra", word);
            } else {
                said = MESSAGES.text(
                        "command.unknown",
                        word,
                        Spelling.advice(word, command.getSubcommands().keySet()));
            }
        }
        return MESSAGES.text("usage", said, command.getCommandSpec().qualifiedName());
    }

    private static String version() {
        Bundle bundle = FrameworkUtil.getBundle(Mizan.class);
        Version version = bundle == null ? Version.emptyVersion : bundle.getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }
}
