/** Measurements of latticount: whole programs, and single loops under JMH. */
package org.latticount.benchmarks;
