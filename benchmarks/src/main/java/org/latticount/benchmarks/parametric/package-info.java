/**
 * Times parametric formulas against barvinok's, each program in a process that is already running.
 */
package org.latticount.benchmarks.parametric;
