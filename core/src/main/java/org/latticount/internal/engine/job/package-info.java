/** A sum over the cones of a polytope, as independent jobs with mergeable results. */
package org.latticount.internal.engine.job;
