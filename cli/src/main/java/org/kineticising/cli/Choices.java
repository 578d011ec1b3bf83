package org.kineticising.cli;

import java.nio.charset.Charset;
import java.util.OptionalDouble;
import org.kineticising.engine.inference.Confounds;
import org.kineticising.engine.inference.FieldVariance;
import org.kineticising.engine.inference.Method;
import org.kineticising.engine.meanfield.Approximation;
import org.kineticising.formats.csv.CsvOptions;
import org.kineticising.steps.Binarize;
import org.kineticising.steps.Compare;
import org.kineticising.steps.Generate;
import org.kineticising.steps.InferLevels;
import org.kineticising.steps.Plot;
import org.kineticising.steps.layout.PatternOptions;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Spelling;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.TypeConversionException;

/** Teaches the parser the steps' own spelling of choices and numbers, and shows defaults in that spelling. */
final class Choices {
    private Choices() {}

    static void register(CommandLine line) {
        for (CommandLine step : line.getSubcommands().values()) {
            step.getCommandSpec()
                    .usageMessage()
                    .showDefaultValues(true)
                    .sortOptions(false)
                    .abbreviateSynopsis(true);
        }
        register(line, Method.class);
        register(line, Plot.Layout.class);
        register(line, InferLevels.Scale.class);
        register(line, Confounds.class);
        register(line, Approximation.class);
        register(line, FieldVariance.class);
        register(line, Generate.Topology.class);
        register(line, Binarize.Rule.class);
        register(line, Compare.RankBy.class);
        register(line, PatternOptions.UnitsAs.class);
        register(line, SpikeOptions.Layout.class);
        register(line, SpikeOptions.TimeUnit.class);
        register(line, CsvOptions.Decimal.class);
        register(line, FileFlags.Answer.class);
        line.registerConverter(Double.class, Choices::number);
        line.registerConverter(double.class, Choices::number);
        line.registerConverter(Integer.class, Choices::count);
        line.registerConverter(int.class, Choices::count);
        line.registerConverter(Charset.class, Choices::charset);
        line.setDefaultValueProvider(Choices::defaultValue);
    }

    private static <E extends Enum<E>> void register(CommandLine line, Class<E> type) {
        line.registerConverter(type, text -> {
            try {
                return Spelling.parse(type, text);
            } catch (BadInputException failure) {
                throw new TypeConversionException(failure.getMessage());
            }
        });
    }

    private static String defaultValue(ArgSpec argument) {
        return argument.initialValue() instanceof Enum<?> choice ? Spelling.of(choice) : null;
    }

    private static double number(String text) {
        double value = Numbers.parse(text);
        if (!Double.isFinite(value)) {
            throw new TypeConversionException(Words.quote(text) + " is not a number such as 0.005.");
        }
        return value;
    }

    /** Takes 1e6 too. */
    private static int count(String text) {
        double value = Numbers.parse(text);
        if (value != (int) value) {
            throw new TypeConversionException(Words.quote(text) + " is not a whole number up to 2 billion.");
        }
        return (int) value;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new TypeConversionException(Words.quote(name) + " is not an encoding such as UTF-8 or windows-1250.");
        }
    }

    static OptionalDouble optional(Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** A column's name as the steps take it, where blank means the usual one. */
    static String column(String name) {
        return name == null ? "" : name;
    }
}
