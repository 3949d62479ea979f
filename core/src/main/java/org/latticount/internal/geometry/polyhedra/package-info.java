/** Convex polyhedra: their constraints, linear programs over them, and their reduction over Z. */
package org.latticount.internal.geometry.polyhedra;
