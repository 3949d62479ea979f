/** Xin and Zhang's algorithm (arXiv 2608.11709) statement by statement, under their numbers. */
package org.latticount.internal.engine.paper;
