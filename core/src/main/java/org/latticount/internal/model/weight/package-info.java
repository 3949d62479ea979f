/** Polynomials as sums of products of powers of affine forms. */
package org.latticount.internal.model.weight;
