/** Stand-ins for the programs of LattE and barvinok, with their flags, streams and files. */
package org.latticount.cli.compat;
