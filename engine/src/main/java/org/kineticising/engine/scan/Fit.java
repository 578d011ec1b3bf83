package org.kineticising.engine.scan;

/**
 * The most probable baseline of a correlogram under one {@link Smoothness}, with the height of a response if one was
 * fitted.
 *
 * @param baseline logs, in the order of {@link Smoothness}
 * @param expected the fitted count of each bin
 * @param height of the response, as a log ratio of rates
 * @param information the inverse variance of the height
 * @param logEvidence the log likelihood with the baseline integrated out, by Laplace's approximation
 */
record Fit(double[] baseline, double[] expected, double height, double information, double logEvidence) {}
