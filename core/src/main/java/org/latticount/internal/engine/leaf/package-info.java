/** Evaluates a term of small index as the average over its characters, one wave at a time. */
package org.latticount.internal.engine.leaf;
