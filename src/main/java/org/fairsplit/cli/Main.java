package org.fairsplit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.PrintWriter;
import java.util.List;
import org.fairsplit.cli.count.CompareCommand;
import org.fairsplit.cli.count.TallyCommand;
import org.fairsplit.cli.count.VerifyCommand;
import org.fairsplit.platform.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point. Quarkus boots only when a command asks for it, so the others start at once. */
@QuarkusMain
@Command(
        name = "fairsplit",
        description = "Participatory budgeting with ranked ballots and provably fair results.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.VersionLine.class,
        scope = ScopeType.INHERIT)
public final class Main {
    /** In the order that --help lists them. */
    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            ServeCommand.class,
            TallyCommand.class,
            CompareCommand.class,
            VerifyCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            RecoverCommand.class);

    // Not private, because Quarkus makes a bean of the main class and would need reflection.
    Main() {}

    public static void main(String... args) {
        System.exit(commandLine(args).execute(args));
    }

    /** The parser for these arguments, writing UTF-8 whatever the locale. */
    public static CommandLine commandLine(String... args) {
        var root = new CommandLine(new Main());
        commandsFor(args).forEach(root::addSubcommand);
        return root.setOut(new PrintWriter(System.out, true, UTF_8))
                .setErr(new PrintWriter(System.err, true, UTF_8))
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::explainUsage)
                .setExecutionExceptionHandler(Main::explainRefusal);
    }

    /** Reading a command's options is slow, so only the one that was asked for is read. */
    private static List<Class<?>> commandsFor(String... args) {
        for (Class<?> command : COMMANDS) {
            if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    private static int explainUsage(ParameterException problem, String[] args) {
        CommandLine command = problem.getCommandLine();
        if (args.length == 0) {
            command.usage(command.getErr());
        } else {
            command.getErr().println(problem.getMessage());
            command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return CommandLine.ExitCode.USAGE;
    }

    static int explainRefusal(Exception problem, CommandLine command, ParseResult parsed) throws Exception {
        command.getErr().println(Failures.explain(problem).orElseThrow(() -> problem));
        return CommandLine.ExitCode.SOFTWARE;
    }

    static final class VersionLine implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Fairsplit " + Version.current()};
        }
    }
}
