/** Integers: big ones, machine words, and residues modulo word-sized primes. */
package org.latticount.internal.math.arithmetic;
