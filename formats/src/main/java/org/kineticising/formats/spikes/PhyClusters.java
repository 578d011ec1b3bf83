package org.kineticising.formats.spikes;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kineticising.formats.csv.CsvOptions;
import org.kineticising.formats.csv.CsvTable;
import org.kineticising.formats.csv.TextFile;
import org.kineticising.formats.file.Matrix;
import org.kineticising.formats.file.Npy;
import org.kineticising.steps.data.UnitInfo;
import org.kineticising.steps.read.Reading;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Words;
import org.kineticising.steps.table.Numbers;
import org.kineticising.steps.table.Table;

/** The labels and positions of the clusters in a Phy folder. */
final class PhyClusters {
    /** Later files overrule earlier ones, so that what a person has labelled in Phy counts most. */
    private static final List<String> TABLES =
            List.of("cluster_KSLabel.tsv", "cluster_info.tsv", "cluster_groups.csv", "cluster_group.tsv");

    private static final List<String> HEADINGS =
            List.of("cluster_id", "id", "label", "ks2_label", "KSLabel", "kslabel", "bc_unitType");

    private final Path folder;
    private final Map<Integer, Integer> units;
    private final UnitInfo info;

    private PhyClusters(Path folder, Map<Integer, Integer> units, UnitInfo info) {
        this.folder = folder;
        this.units = units;
        this.info = info;
    }

    /**
     * @param units each cluster's number in the info
     */
    static void describe(Path folder, Path clusters, Map<Integer, Integer> units, UnitInfo info, Context context) {
        PhyClusters reader = new PhyClusters(folder, units, info);
        TABLES.forEach(name -> PhyFolder.file(folder, name).ifPresent(reader::table));
        // Phy shows every such table as a column, and Bombcell and others add theirs.
        for (String name : TextFile.list(folder)) {
            if (name.matches("cluster_.*\\.tsv(\\.gz)?") && !TABLES.contains(name.replaceFirst("\\.gz$", ""))) {
                try {
                    reader.table(folder.resolve(name));
                } catch (BadInputException failure) {
                    context.warn("A table of the units was left out. %s", failure.wording());
                }
            }
        }
        reader.metrics(context);
        try {
            reader.depths();
            reader.positions(clusters);
        } catch (BadInputException failure) {
            context.warn("The units' positions were left out. %s", failure.wording());
        }
    }

    /** The IBL's label is the share of its tests that a unit passed. */
    private void metrics(Context context) {
        Optional<Path> metrics = PhyFolder.file(folder, "clusters.metrics.csv");
        metrics.ifPresent(this::table);
        for (int unit : metrics.isPresent() ? units.values() : List.<Integer>of()) {
            double passed = Numbers.parse(info.get(unit, "label"));
            if (passed >= 0
                    && info.get(unit, UnitInfo.QUALITY).isEmpty()
                    && !info.get(unit, "ks2_label").equals("noise")) {
                info.set(unit, UnitInfo.QUALITY, passed >= 1 ? "good" : "mua");
            }
        }
        if (metrics.isEmpty() && PhyFolder.file(folder, "clusters.metrics.pqt").isPresent()) {
            context.warn(
                    "The units' labels in clusters.metrics.pqt cannot be read, so noise was not left out. Save that"
                            + " table as clusters.metrics.csv.");
        }
    }

    private void depths() {
        PhyFolder.file(folder, "clusters.depths.npy")
                .map(Npy::matrix)
                .map(Matrix::values)
                .ifPresent(depths -> units.forEach((cluster, unit) ->
                        info.set(unit, "y", cluster >= 0 && cluster < depths.length ? depths[cluster] : Double.NaN)));
    }

    private void table(Path path) {
        TextFile file = new TextFile(path, CsvOptions.DETECT);
        if (file.head().isEmpty()) {
            return;
        }
        Table table = CsvTable.open(file, Context.silent()).allowingShortRows();
        List<String> header = table.hasHeader()
                ? table.columns().stream().map(column -> spelled(column.name())).toList()
                : List.of("cluster_id", "group")
                        .subList(0, Math.min(2, table.columns().size()));
        int id = Math.max(header.indexOf("cluster_id"), header.indexOf("id"));
        if (id < 0) {
            throw new BadInputException(
                    "%s must have a column \"cluster_id\", and has %s.", file.name(), Words.list(header));
        }
        try (Reading reading = new Reading(table, Context.silent())) {
            while (reading.next()) {
                Integer unit = units.get((int) reading.number(id));
                for (int cell = 0; unit != null && cell < header.size(); cell++) {
                    if (cell != id) {
                        String text = reading.rows().text(cell);
                        set(unit, header.get(cell), text.matches("-?\\d+,\\d+") ? text.replace(',', '.') : text);
                    }
                }
            }
        }
    }

    /** A heading that has a meaning, as its program spells it. */
    private static String spelled(String heading) {
        String letters = heading.replaceAll("[ _]", "");
        return HEADINGS.stream()
                .filter(known -> known.replace("_", "").equalsIgnoreCase(letters) && !HEADINGS.contains(heading))
                .findFirst()
                .orElse(heading);
    }

    private void set(int unit, String property, String value) {
        boolean group = property.equalsIgnoreCase("group") || property.equalsIgnoreCase(UnitInfo.QUALITY);
        if (!group || !value.matches("(?i)unsorted|nan")) {
            info.set(unit, group ? UnitInfo.QUALITY : property, value);
        }
    }

    /** A cluster lies at the channel on which its commonest template is largest. */
    private void positions(Path clusters) {
        Optional<Path> places = PhyFolder.file(folder, "channel_positions.npy");
        Optional<Path> templates = PhyFolder.file(folder, "templates.npy");
        if (places.isEmpty() || templates.isEmpty()) {
            return;
        }
        Matrix channels = Npy.matrix(places.get());
        int[] peaks = peaks(templates.get());
        Optional<Matrix> sparse = PhyFolder.file(folder, "template_ind.npy").map(Npy::matrix);
        Map<Integer, Integer> commonest = PhyFolder.file(folder, "spike_templates.npy")
                .map(path -> commonest(clusters, path))
                .orElse(Map.of());
        units.forEach((cluster, unit) -> {
            int template = commonest.getOrDefault(cluster, cluster);
            int channel = template >= 0 && template < peaks.length ? peaks[template] : -1;
            if (sparse.isPresent() && channel >= 0) {
                boolean listed =
                        template < sparse.get().rows() && channel < sparse.get().columns();
                channel = listed ? (int) sparse.get().get(template, channel) : -1;
            }
            if (channel >= 0 && channel < channels.rows() && channels.columns() >= 2) {
                info.set(unit, "x", channels.get(channel, 0));
                info.set(unit, "y", channels.get(channel, 1));
            }
        });
    }

    /** The array is templates by samples by channels. */
    private static int[] peaks(Path templates) {
        try (Npy array = Npy.open(templates)) {
            int[] shape = array.shape();
            if (shape.length != 3 || array.size() == 0) {
                throw new BadInputException("%s is not templates by samples by channels.", templates);
            }
            int[] peaks = new int[shape[0]];
            double[] sizes = new double[shape[0]];
            Arrays.fill(peaks, -1);
            double[] chunk = new double[Npy.CHUNK];
            for (int index = 0; index < array.size(); ) {
                int count = array.read(chunk);
                for (int at = 0; at < count; at++, index++) {
                    int template = array.isByColumn() ? index % shape[0] : index / (shape[1] * shape[2]);
                    if (Math.abs(chunk[at]) > sizes[template]) {
                        sizes[template] = Math.abs(chunk[at]);
                        peaks[template] = array.isByColumn() ? index / (shape[0] * shape[1]) : index % shape[2];
                    }
                }
            }
            return peaks;
        }
    }

    /** By Boyer and Moore's vote, which finds a majority in one pass. */
    private Map<Integer, Integer> commonest(Path clusters, Path templates) {
        int largest = units.keySet().stream().mapToInt(Integer::intValue).max().orElse(0);
        int[] leaders = new int[largest + 1];
        int[] leads = new int[leaders.length];
        double[] ids = new double[Npy.CHUNK];
        double[] votes = new double[Npy.CHUNK];
        try (Npy whose = PhyFolder.list(clusters);
                Npy which = PhyFolder.list(templates)) {
            if (whose.size() != which.size()) {
                throw new BadInputException("%s and %s differ in length.", clusters, templates);
            }
            for (int count = whose.read(ids); which.read(votes) > 0; count = whose.read(ids)) {
                for (int at = 0; at < count; at++) {
                    int id = (int) ids[at];
                    if (id >= 0 && id <= largest) {
                        leaders[id] = leads[id] == 0 ? (int) votes[at] : leaders[id];
                        leads[id] += leaders[id] == votes[at] ? 1 : -1;
                    }
                }
            }
        }
        return units.keySet().stream().filter(id -> id >= 0).collect(Collectors.toMap(id -> id, id -> leaders[id]));
    }
}
