/** Rational functions in one variable whose poles are roots of unity, and their waves. */
package org.latticount.internal.math.series;
