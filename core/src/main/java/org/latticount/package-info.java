/**
 * The library's interface. An {@link org.latticount.IntegerSet} says which points are meant, and
 * each question about them is a class with a static method {@code of}.
 */
package org.latticount;
