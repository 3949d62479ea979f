/** Runs latticount's long sums on Apache Spark, from the command line or from a program. */
package org.latticount.spark;
