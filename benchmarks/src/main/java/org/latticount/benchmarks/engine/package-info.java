/** JMH benchmarks of the inner loops: pivot, split and wave. */
package org.latticount.benchmarks.engine;
