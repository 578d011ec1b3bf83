package org.kineticising.knime.ports;

import java.util.Optional;
import org.kineticising.steps.table.Table;

/** The tables at a node's input ports. While the node is being configured they have columns but no rows. */
@FunctionalInterface
public interface Inputs {
    /**
     * @param name what messages call the table, such as "the fields table"
     * @return empty if the port is optional and nothing is connected to it
     */
    Optional<Table> optional(int port, String name);

    default Table table(int port, String name) {
        return optional(port, name).orElseThrow();
    }
}
