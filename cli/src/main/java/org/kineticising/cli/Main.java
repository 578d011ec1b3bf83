package org.kineticising.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.kineticising.steps.run.Versions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The command line. It exits with 0 on success, 2 for bad input or usage, and 1 for anything else. */
@Command(
        name = "kinetic-ising",
        synopsisSubcommandLabel = "STEP",
        description = "Infers who drives whom from spike trains or gene expression.",
        commandListHeading = "%nSteps:%n",
        footer = "%nSee a step's options and an example with: kinetic-ising STEP --help")
public final class Main {
    static final int BAD_INPUT = 2;
    static final int FAILURE = 1;

    static final List<Class<? extends StepCommand>> STEPS = List.of(
            ReadSpikesCommand.class,
            ReadSeriesCommand.class,
            EpochsCommand.class,
            BinCommand.class,
            BinarizeCommand.class,
            CorrelateCommand.class,
            InferCommand.class,
            InferLevelsCommand.class,
            LinksCommand.class,
            RegulatorsCommand.class,
            ThresholdCommand.class,
            ScanCommand.class,
            PlotCommand.class,
            ContrastCommand.class,
            InterveneCommand.class,
            SummarizeCommand.class,
            ActivityCommand.class,
            GroupsCommand.class,
            ReportCommand.class,
            GenerateCommand.class,
            ForwardCommand.class,
            CompareCommand.class,
            ScoreCommand.class);

    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        Charset charset = System.console() == null
                ? StandardCharsets.UTF_8
                : System.console().charset();
        System.exit(
                run(arguments, new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset)));
    }

    static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        if (arguments.length == 1 && arguments[0].equals("--version")) {
            // Building the commands would take several times as long as starting Java.
            out.println(versionLine());
            return 0;
        }
        // Reading every step's options would take a good part of a short run.
        List<Class<? extends StepCommand>> named = STEPS.stream()
                .filter(step -> arguments.length > 0
                        && step.getSimpleName().equalsIgnoreCase(arguments[0].replace("-", "") + "Command"))
                .toList();
        return commands(named.isEmpty() ? STEPS : named)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setParameterExceptionHandler((failure, unused) -> misuse(failure, err))
                .execute(arguments);
    }

    static CommandLine commands(List<Class<? extends StepCommand>> steps) {
        CommandLine line = new CommandLine(new Main());
        steps.forEach(line::addSubcommand);
        Stream.concat(Stream.of(line), line.getSubcommands().values().stream())
                .forEach(command ->
                        command.getCommandSpec().mixinStandardHelpOptions(true).version(versionLine()));
        line.getSubcommands()
                .values()
                .forEach(step -> step.<StepCommand>getCommand().addFlags());
        return line;
    }

    private static int misuse(ParameterException failure, PrintWriter err) {
        CommandLine command = failure.getCommandLine();
        err.println("Error: " + failure.getMessage().replaceFirst("^Error: ", ""));
        CommandLine.UnmatchedArgumentException.printSuggestions(failure, err);
        if (command.getParent() == null) {
            command.usage(err);
        } else {
            err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        }
        return BAD_INPUT;
    }

    private static String versionLine() {
        return "kinetic-ising " + version();
    }

    static String version() {
        return Versions.product();
    }
}
