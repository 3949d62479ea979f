/** Sets of integer points that are given by formulas, and their convex pieces. */
package org.latticount.internal.model.set;
