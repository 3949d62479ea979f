/** SMT-LIB 2 scripts in linear integer arithmetic. */
package org.latticount.internal.io.smt;
