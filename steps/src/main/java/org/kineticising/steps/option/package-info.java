/**
 * Declares each option once: its name, limits and help, beside the field that holds its default. The command line's
 * flags, the checks and the messages all follow from that.
 */
package org.kineticising.steps.option;
