package org.kineticising.knime.tests.authoring;

import java.util.List;
import java.util.stream.Collectors;

/** An edge of a simulated network. */
record Link(int source, int target, double coupling) {
    static String csv(List<Link> links, String prefix) {
        return links.stream()
                .map(link -> prefix + (link.source + 1) + "," + prefix + (link.target + 1) + "," + link.coupling + "\n")
                .collect(Collectors.joining("", "source,target,coupling\n", ""));
    }
}
