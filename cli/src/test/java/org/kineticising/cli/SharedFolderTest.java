package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Steps that write into one folder lose no file. */
class SharedFolderTest extends CommandTest {
    @Test
    void otherStepsAndUsersFilesAreMovedAside() {
        simulate(500, 1);
        String truth = shell.text("g/couplings.csv");
        shell.write("g/units.csv", "my own");
        assertThat(shell.run("infer g/patterns.csv --out g/").err()).contains("Moved \"couplings.csv\", \"units.csv\"");
        assertThat(shell.text("g/replaced-1/couplings.csv")).isEqualTo(truth);
        assertThat(shell.text("g/replaced-1/units.csv")).isEqualTo("my own");
        assertThat(shell.run("compare g/edges.csv g/couplings.csv --out g/").err())
                .contains("identical");
    }

    @Test
    void aStepReplacesItsOwnFilesUnlessTheyWereEdited() {
        simulate(500, 1);
        shell.run("infer g/patterns.csv --out i/");
        assertThat(shell.run("infer g/patterns.csv --method nmf --out i/").err())
                .doesNotContain("Moved");
        String edited = shell.text("i/edges.csv").replace('A', 'Z');
        shell.write("i/edges.csv", edited);
        shell.run("infer g/patterns.csv --out i/");
        assertThat(shell.text("i/replaced-1/edges.csv")).isEqualTo(edited);
        assertThat(shell.path("i/replaced-1/units.csv")).doesNotExist();
    }

    @Test
    void anOutputThatTheNextRunLacksDoesNotStay() {
        simulate(10, 200);
        shell.run("infer g/patterns.csv --stimulus-locked --out i/");
        assertThat(shell.run("infer g/patterns.csv --out i/").err()).contains("fields.csv");
        assertThat(shell.path("i/fields.csv")).doesNotExist();
        assertThat(shell.path("i/replaced-1/fields.csv")).exists();
    }
}
