/** Tests of residuals, and the remedies for what they find. They are not part of the supported API. */
package org.kineticising.engine.confounds;
