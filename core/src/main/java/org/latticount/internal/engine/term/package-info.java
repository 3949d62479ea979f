/** Simplicial terms and their split: exactly in big integers, and quickly in words. */
package org.latticount.internal.engine.term;
