/** Measures what checkpoints, Spark and estimates cost and give, and how large jobs are. */
package org.latticount.benchmarks.longrun;
