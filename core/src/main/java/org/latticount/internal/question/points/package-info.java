/** Lists the points of a set, and draws them at random. */
package org.latticount.internal.question.points;
