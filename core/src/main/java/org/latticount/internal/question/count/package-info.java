/** Counts polyhedra and sets of every kind, by whichever method suits each. */
package org.latticount.internal.question.count;
