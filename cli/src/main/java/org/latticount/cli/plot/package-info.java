/** Pictures in SVG. Floating point only places things: what is drawn is decided exactly. */
package org.latticount.cli.plot;
