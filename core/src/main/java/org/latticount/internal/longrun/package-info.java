/** Supervision of long runs: progress, checkpoints, shards, clusters and forecasts. */
package org.latticount.internal.longrun;
