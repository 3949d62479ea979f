/** Predicts the size of jobs from random samples of their trees, and deals jobs out evenly. */
package org.latticount.internal.longrun.survey;
