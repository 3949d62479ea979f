/** The settings, clock and statistics of one computation. */
package org.latticount.internal.run;
