package org.kineticising.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InterveneTest extends CommandTest {
    private static final String EDGES = "source,target,coupling,std_error,q,doubt\n";

    /** A excites B, B inhibits C, and D keeps to itself. */
    @BeforeEach
    void chain() {
        shell.write("edges.csv", EDGES + "A,B,0.8,0.01,0,\nB,C,-0.5,0.01,0,\nA,D,0.02,0.01,0.4,\n");
        shell.write("units.csv", "unit,m,self_coupling\nA,0,0\nB,0,0\nC,0,0\nD,0,0\n");
    }

    @Test
    void anEffectPassesThroughAChainAndOnlyAlongCalledEdges() {
        assertThat(shell.run("intervene edges.csv units.csv --out o/").warnings())
                .isEmpty();
        assertThat(shell.csv("o/influence.csv").column("held")).startsWith("A", "B");
        double first = Math.tanh(0.8);
        assertThat(shell.csv("o/influence.csv").number("held", "A", "influence"))
                .isCloseTo(first * (1 + Math.tanh(0.5)), within(1e-6));
        assertThat(shell.text("o/influence.svg")).contains(">A<", "silencing");
        shell.run("intervene edges.csv units.csv --unit A --to on --out on/");
        Shell.Csv effects = shell.csv("on/effects.csv");
        assertThat(effects.header()).containsExactly("held", "unit", "m", "change", "std_error", "doubt");
        assertThat(effects.numbers("change"))
                .containsExactly(new double[] {first, -first * Math.tanh(0.5), 0}, within(1e-6));
        assertThat(effects.number("unit", "D", "std_error")).isCloseTo(0.01, within(0.003));
    }

    @Test
    void takesTheTablesOfInferWithItsSelfCouplings() {
        shell.write("truth.csv", "target,field,A,B,dead\nA,0,0,0,0\nB,0,0.3,0.8,0\ndead,-30,0,0,0\n");
        simulate(30_000, 1);
        shell.run("infer g/patterns.csv --out i/");
        shell.run("intervene i/edges.csv i/units.csv --out o/");
        // With A off, B is a chain of two states with these chances of rising and of falling.
        double rise = 1 + Math.tanh(-1.1);
        double fall = 1 - Math.tanh(0.5);
        assertThat(shell.csv("o/effects.csv").number("held", "A", "change"))
                .isCloseTo((rise - fall) / (rise + fall), within(0.04));
        shell.refuse("intervene i/edges.csv i/units.csv --unit dead", "--unit", "dead");
    }

    @Test
    void aDoubtPassesDownstreamOnly() {
        shell.write(
                "edges.csv", EDGES + "A,B,0.8,0.01,0,\nB,C,-0.5,0.01,0,late effects are as strong\nC,D,0.5,0.01,0,\n");
        assertThat(shell.run("intervene edges.csv units.csv --unit A,C --out o/")
                        .err())
                .contains("1 of 2 held units", "2 to 4 steps");
        assertThat(shell.csv("o/effects.csv").column("doubt"))
                .map(String::isEmpty)
                .containsExactly(true, false, false, true, true, true);
    }

    @Test
    void saysWhereThereIsNoSingleState() {
        shell.write(
                "edges.csv",
                EDGES + "A,B,1,0.01,0,\nA,C,1,0.01,0,\nB,A,1,0.01,0,\nB,C,1,0.01,0,\nC,A,1,0.01,0,\nC,B,1,0.01,0,\n");
        shell.write("units.csv", "unit,m,self_coupling\nA,0,1\nB,0,1\nC,0,1\n");
        assertThat(shell.run("intervene edges.csv units.csv --out o/").err()).contains("no single state");
        assertThat(shell.csv("o/effects.csv").column("doubt")).containsOnly("the equations settle on no single state");
    }

    @Test
    void wellsStayApart() {
        shell.write("edges.csv", "well,source,target,coupling,std_error\nA1,1,2,0.5,0.01\nB1,1,2,-1,0.01\n");
        shell.write("units.csv", "well,unit,m,self_coupling\nB1,1,0,0\nB1,2,0,0\nA1,1,0,0\nA1,2,0,0\n");
        shell.run("intervene edges.csv units.csv --unit 1 --out o/");
        assertThat(shell.csv("o/effects.csv").column("well")).containsExactly("A1", "B1");
        assertThat(shell.csv("o/effects.csv").numbers("change"))
                .containsExactly(new double[] {-Math.tanh(0.5), Math.tanh(1)}, within(1e-6));
    }

    @Test
    void refusesWhatTheEquationsDoNotDescribe() {
        shell.write("scan.csv", "source,target,coupling,std_error,delay\nA,B,1,0.1,0.002\n");
        shell.refuse("intervene scan.csv units.csv", "Scan Delayed Couplings");
        shell.write("levels.csv", "source,target,coupling,std_error,method\nA,B,1,0.1,levels\n");
        shell.refuse("intervene levels.csv units.csv", "from Levels");
        shell.refuse("intervene truth.csv units.csv", "no list of edges");
        shell.refuse("intervene edges.csv edges.csv", "units table");
        shell.write("few.csv", "unit,m\nA,0\nB,0\n");
        shell.refuse("intervene edges.csv few.csv", "no fitted unit", "\"C\"");
        shell.write("rates.csv", "unit,m\nA,5\n");
        shell.refuse("intervene edges.csv rates.csv", "between -1");
    }
}
