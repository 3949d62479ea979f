/** The input files of Normaliz, and the sets that they stand for. */
package org.latticount.internal.io.normaliz;
