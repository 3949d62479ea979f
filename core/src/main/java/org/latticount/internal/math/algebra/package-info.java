/** Polynomials over the rationals. */
package org.latticount.internal.math.algebra;
