/** Measurements of the paper's algorithm and of generating functions. */
package org.latticount.benchmarks.paper;
