/** Plain text and isl's notation: sets, polynomials and piecewise quasi-polynomials. */
package org.latticount.internal.io.isl;
