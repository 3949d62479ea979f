/** Tells the format of an input, and leads to the reader and the writer of each format. */
package org.latticount.internal.io.format;
