/** The root-average engine: markers, the choice between split and leaf, and counts. */
package org.latticount.internal.engine.average;
