package org.kineticising.formats;

import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.kineticising.steps.option.Option;
import org.kineticising.steps.option.OptionSet;
import org.kineticising.steps.option.Syntax;

/** What a folder holds. */
public enum FolderAs {
    /** Told from its files. A folder that could be either is refused. */
    AUTO,
    /** One recording, such as a file for each unit, sample or replicate. */
    ONE,
    /** A recording in each file or subfolder. */
    MANY;

    static <O> Option<O, FolderAs> option(
            OptionSet<O> set, Function<O, FolderAs> getter, BiConsumer<O, FolderAs> setter) {
        return set.add(
                "folder-as",
                Syntax.choice(FolderAs.class),
                "Whether a folder is one recording, or holds many.",
                getter,
                setter);
    }

    boolean holdsMany(BooleanSupplier guess) {
        return this == MANY || this == AUTO && guess.getAsBoolean();
    }
}
