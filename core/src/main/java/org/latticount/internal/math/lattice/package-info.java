/** Exact integer linear algebra. Arguments are never changed, and results are not to be. */
package org.latticount.internal.math.lattice;
