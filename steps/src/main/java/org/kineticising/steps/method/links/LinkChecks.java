package org.kineticising.steps.method.links;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kineticising.engine.links.CoActivity;
import org.kineticising.engine.links.Component;
import org.kineticising.engine.links.Leads;
import org.kineticising.engine.links.Link;
import org.kineticising.engine.work.Work;
import org.kineticising.steps.data.Doubt;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Keys;
import org.kineticising.steps.run.Phrase;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;

/** Which links get a direction or a doubt, and what the user is told. */
final class LinkChecks {
    /** The slowest rate at which the method was measured, less a tenth. */
    private static final double LEAST_TRIED_RATE = 4.5;
    /** In the cortex about one pair in ten is connected. Among very few pairs, a third may be so by chance. */
    private static final double MOST_LINKED = 1.0 / 3;

    private static final int FEW_LINKS = 5;

    private final Footage footage;
    private final Microscope microscope;
    private final CoActivity found;
    private final Map<Link, Integer> directions = new HashMap<>();
    private final List<Doubt> shared = new ArrayList<>();
    private final boolean fast;
    private boolean followsField;

    LinkChecks(Footage footage, Microscope microscope, CoActivity found, Work work) {
        this.footage = footage;
        this.microscope = microscope;
        this.found = found;
        List<Link> called = found.links().stream().filter(Link::isCalled).toList();
        long tested =
                found.links().stream().filter(link -> !Double.isNaN(link.p())).count();
        if (called.size() > Math.max(FEW_LINKS, MOST_LINKED * tested)) {
            shared.add(Doubt.MANY_LINKS);
        }
        if (footage.rate() < LEAST_TRIED_RATE) {
            shared.add(Doubt.SLOW_FRAMES);
        }
        fast = footage.rate() >= Leads.LEAST_RATE;
        if (fast && microscope.timed()) {
            Leads leads = found.leads(called, work);
            Field field = microscope.field();
            followsField = Stream.of(field.x(), field.y(), field.planes())
                    .anyMatch(places -> leads.follow(cell -> places[cell]));
            for (int index = 0; index < called.size() && !followsField; index++) {
                Link link = called.get(index);
                if (microscope.isTimed(link.first()) && microscope.isTimed(link.second())) {
                    directions.put(link, leads.direction(index));
                }
            }
        }
    }

    Linked.Row row(Link link) {
        if (Double.isNaN(link.p())) {
            boolean flat = found.isFlat(link.first()) || found.isFlat(link.second());
            return new Linked.Row(link, 0, "", flat ? "flat trace" : "neighbours");
        }
        List<Doubt> doubts = new ArrayList<>(shared);
        if (microscope.mayBeNeighbours(link.first(), link.second())) {
            doubts.add(Doubt.SHARED_LIGHT);
        }
        if (found.mayShareInput(link)) {
            doubts.add(Doubt.SHARED_INPUT);
        }
        return new Linked.Row(
                link,
                directions.getOrDefault(link, 0),
                doubts.size() == 1 ? doubts.get(0).label() : Doubt.labels(doubts),
                "");
    }

    void tell(List<Linked.Row> rows, Optional<EventLog> events, Context context) {
        List<String> names = footage.series().units();
        List<String> flat = IntStream.range(0, names.size())
                .filter(found::isFlat)
                .mapToObj(names::get)
                .toList();
        if (!flat.isEmpty()) {
            context.warn("Left %s untested, as flat or empty: %s.", Words.count(flat.size(), "cell"), Words.list(flat));
        }
        long neighbours = rows.stream()
                .filter(row ->
                        microscope.areNeighbours(row.link().first(), row.link().second()))
                .count();
        if (neighbours > 0) {
            String count = String.format(
                    Locale.ROOT,
                    "Left %,d of %s untested, since cells within %s \u00b5m share light.",
                    neighbours,
                    Words.count(rows.size(), "pair"),
                    Numbers.brief(microscope.minDistance()));
            if (2 * neighbours > rows.size()) {
                context.warn("%s If the positions are not in microns, give %s.", count, Keys.PIXEL_SIZE);
            } else {
                context.note("%s", count);
            }
        }
        tellWhatWasRemoved(events, context);
        context.verdict(verdict(rows, events.isPresent()));
    }

    private void tellWhatWasRemoved(Optional<EventLog> events, Context context) {
        events.ifPresent(log -> context.note(
                "Took out the responses to %s: %s.",
                Words.count(log.signals().size(), "signal"),
                Words.list(log.signals().keySet())));
        if (found.burstShare() > 0) {
            context.note(
                    "Left out %.2g%% of the frames, in which many cells burst together.", 100 * found.burstShare());
        }
        if (!found.components().isEmpty()) {
            context.note(
                    "Took out %s that many cells share, with %.2g%% of the variance. That may be neuropil, motion or a"
                            + " true assembly: see the table of components.",
                    Words.count(found.components().size(), "broad component"),
                    100
                            * found.components().stream()
                                    .mapToDouble(Component::share)
                                    .sum());
        }
        if (!fast) {
            context.note(
                    "At %.3g frames a second a synapse acts within one frame, so the links have no direction.",
                    footage.rate());
        }
    }

    private List<Phrase> verdict(List<Linked.Row> rows, boolean logged) {
        List<Linked.Row> called =
                rows.stream().filter(row -> row.link().isCalled()).toList();
        List<Phrase> sentences = new ArrayList<>();
        long doubted = called.stream().filter(row -> !row.doubt().isEmpty()).count();
        if (doubted > 0) {
            sentences.add(Phrase.of(
                    "%,d of %s %s in doubt. %s",
                    doubted,
                    Words.count(called.size(), "link"),
                    doubted == 1 ? "is" : "are",
                    Doubt.explain(called.stream().map(Linked.Row::doubt))));
        }
        if (microscope.field().unscaled() && microscope.minDistance() > 0) {
            sentences.add(Phrase.of(
                    "The positions are in pixels of an unknown size, taken as 1 \u00b5m. If they are smaller, cells"
                            + " that share light were tested. Give %s.",
                    Keys.PIXEL_SIZE));
        }
        if (!logged && !called.isEmpty()) {
            sentences.add(Phrase.of(
                    "A brief stimulus or movement that drives only some cells would link them"
                            + " too, and was not ruled out."
                            + " If you have a log of those, give it with %s.",
                    Keys.EVENTS));
        }
        if (!microscope.timed() && !called.isEmpty() && fast) {
            sentences.add(Phrase.of(
                    "No link has a direction, since a cell that is scanned later in the frame seems to fire earlier."
                            + " Give %s.",
                    Keys.SCAN_ORDER));
        }
        if (followsField) {
            sentences.add(Phrase.of(
                    "No link has a direction, since which cell leads goes with its place in the field, as in a wave or"
                            + " with another scan than you gave. Check %s, and that the scan runs towards the larger"
                            + " numbers.",
                    Keys.SCAN_ORDER));
        }
        return sentences;
    }
}
