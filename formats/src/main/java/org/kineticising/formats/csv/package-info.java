/**
 * Tables as delimited text. The reader works on bytes and is written by hand, because a library's string per cell is
 * many times slower on patterns. Nothing here is part of the supported API.
 */
package org.kineticising.formats.csv;
