/** Links between cells whose calcium jumps in the same frames. docs/reference/links.md gives the method. */
package org.kineticising.engine.links;
