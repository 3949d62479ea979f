/** Runs latticount and other counters as whole processes, and compares answers and times. */
package org.latticount.benchmarks.compare;
