/**
 * The command line: it turns arguments into calls of the library's public interface, and prints.
 */
package org.latticount.cli;
