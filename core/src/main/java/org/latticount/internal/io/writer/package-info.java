/** Writes sets in the formats that can hold them. */
package org.latticount.internal.io.writer;
