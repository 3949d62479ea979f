/** The matrix formats of LattE, cdd and PolyLib, and what all matrix formats share. */
package org.latticount.internal.io.matrix;
