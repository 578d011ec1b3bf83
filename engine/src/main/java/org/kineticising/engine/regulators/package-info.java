/**
 * What a short expression course tells of regulators whose targets are partly known. See docs/reference/regulators.md.
 */
package org.kineticising.engine.regulators;
