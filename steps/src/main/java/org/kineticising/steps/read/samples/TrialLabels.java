package org.kineticising.steps.read.samples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kineticising.steps.data.TimeScale;
import org.kineticising.steps.run.Words;

/** Makes trials of what is left of the samples' names without their times. */
final class TrialLabels {
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\d+/-]+|(?<=[\\p{L}\\d])-(?!/)|(?<![^_])-(?![/_]|$)");
    private static final Pattern REPLICATE =
            Pattern.compile("(?:(?:bio|biol|biological)?_?(?:replicate|rep|r)_?)?0*(\\d+)", Pattern.CASE_INSENSITIVE);

    private TrialLabels() {}

    static Samples of(List<String> rests, double[] times, Optional<TimeScale> scale, List<String> notes) {
        List<String> labels = telling(rests);
        if (labels.stream().allMatch(label -> REPLICATE.matcher(label).matches())) {
            labels = labels.stream()
                    .map(label -> REPLICATE.matcher(label).replaceFirst("$1"))
                    .toList();
        }
        record Place(String label, double time) {}
        Map<Place, Integer> seen = new HashMap<>();
        int[] repeats = new int[times.length];
        for (int sample = 0; sample < times.length; sample++) {
            repeats[sample] = seen.merge(new Place(labels.get(sample), times[sample] + 0.0), 1, Integer::sum);
        }
        boolean repeated = seen.size() < times.length;
        List<String> trials = new ArrayList<>();
        for (int sample = 0; sample < times.length; sample++) {
            String label = labels.get(sample);
            trials.add(label.isEmpty() ? "" + repeats[sample] : repeated ? label + "_" + repeats[sample] : label);
        }
        List<String> all = new ArrayList<>(notes);
        if (repeated) {
            all.add("Samples of the same time were taken for replicates, and joined into series in the order in which"
                    + " they stand.");
        }
        Map<String, Long> sizes = trials.stream()
                .collect(Collectors.groupingBy(label -> label, LinkedHashMap::new, Collectors.counting()));
        List<String> lone =
                sizes.keySet().stream().filter(label -> sizes.get(label) == 1).toList();
        if (2 * lone.size() > times.length) {
            throw SampleNames.ambiguous("they do not show which samples are one series (%s)", Words.list(lone));
        }
        if (!lone.isEmpty()) {
            all.add("There is only one time of " + Words.list(lone) + ", so nothing follows from or leads to it.");
        }
        return new Samples(
                sizes.size() > 1 ? trials : List.of(),
                times,
                scale,
                sizes.keySet().stream().allMatch(label -> label.matches("\\d+|\\p{L}")),
                all);
    }

    /** Leaves out the words that all samples share, and those such as accessions, of which each has its own. */
    private static List<String> telling(List<String> rests) {
        List<List<String>> words = rests.stream()
                .map(rest -> BETWEEN_WORDS
                        .splitAsStream(rest)
                        .filter(word -> !word.matches("-?"))
                        .toList())
                .toList();
        boolean aligned = words.stream().map(List::size).distinct().count() == 1;
        Map<String, Integer> counts = new HashMap<>();
        Map<Integer, Set<String>> places = new HashMap<>();
        for (List<String> name : words) {
            Set.copyOf(name).forEach(word -> counts.merge(word, 1, Integer::sum));
            for (int place = 0; place < name.size(); place++) {
                places.computeIfAbsent(place, added -> new HashSet<>())
                        .add(name.get(place).toLowerCase(Locale.ROOT));
            }
        }
        // WT and wt are one condition, under the spelling that comes first.
        Map<String, String> spellings = new HashMap<>();
        return words.stream()
                .map(name -> IntStream.range(0, name.size())
                        .filter(place -> {
                            int count = aligned ? places.get(place).size() : counts.get(name.get(place));
                            boolean word =
                                    !aligned && count == 1 && !name.get(place).matches(".*\\d.*");
                            return count > 1 && count < rests.size() || word;
                        })
                        .mapToObj(name::get)
                        .collect(Collectors.joining("_")))
                .map(label -> spellings.computeIfAbsent(label.toLowerCase(Locale.ROOT), added -> label))
                .toList();
    }
}
