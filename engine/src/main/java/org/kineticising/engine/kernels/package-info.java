/** Tuned loops that the engine's packages share. They are not part of the supported API. */
package org.kineticising.engine.kernels;
