/** Volumes, integrals, weighted sums and the counts of all dilates, as sums over cones. */
package org.latticount.internal.question.measure;
