/** Links between cells whose calcium jumps in the same frames. docs/links.md gives the method. */
package org.kineticising.engine.links;
