/** Generating functions of polyhedra, and MacMahon's operators, from simplicial terms. */
package org.latticount.internal.question.genfun;
