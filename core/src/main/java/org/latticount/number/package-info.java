/** Exact numbers. */
package org.latticount.number;
