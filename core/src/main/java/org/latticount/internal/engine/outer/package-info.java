/** The outer stages: a pointed polyhedron as a signed sum of the cones of some of its bases. */
package org.latticount.internal.engine.outer;
