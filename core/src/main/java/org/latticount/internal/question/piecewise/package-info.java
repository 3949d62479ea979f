/** Piecewise quasi-polynomials: their values, their notations and their saved form. */
package org.latticount.internal.question.piecewise;
