/** A server that answers questions in JSON lines on stdin and stdout. */
package org.latticount.cli.serve;
