/** Sums of Laurent polynomials over products of binomials, and what can be done with them. */
package org.latticount.internal.math.fraction;
