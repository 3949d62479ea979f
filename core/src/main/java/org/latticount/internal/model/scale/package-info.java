/** Dilates and interiors of sets. */
package org.latticount.internal.model.scale;
