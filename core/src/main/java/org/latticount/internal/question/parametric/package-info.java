/** Counts as functions of parameters: chambers, and on each a quasi-polynomial. */
package org.latticount.internal.question.parametric;
