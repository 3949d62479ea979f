/** Exact convex hulls: from generators to facets and back, by the double description method. */
package org.latticount.internal.geometry.hull;
