package org.latticount.internal.geometry.hull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.latticount.error.LimitException;
import org.latticount.internal.run.Run;

/**
 * The graph of a pointed cone, under one cut after another: the double description method with
 * conflict lists. The rays that violate a row are connected, so a cut starts from one of them and
 * touches only what it changes; a row that no ray violates is dropped.
 */
final class RayGraph {
  /** The most rays at any stage. */
  static final int MAX_RAYS = 2_000_000;

  private final List<Direction> rows;
  private final int rank;
  private final Run run;
  private final Set<Ray> rays = new LinkedHashSet<>();
  private final @Nullable Ray[] violator;
  private final int[] scratch;

  /** Starts with the simplicial cone of the first rows. */
  private RayGraph(List<Direction> start, List<Direction> rows, Run run) {
    this.rows = rows;
    this.run = run;
    rank = start.size();
    violator = new Ray[rows.size()];
    scratch = new int[rows.size()];
    for (int i = 0; i < rank; i++) {
      int[] tight = new int[rank - 1];
      for (int j = 0; j < tight.length; j++) {
        tight[j] = j < i ? j : j + 1;
      }
      Ray ray = new Ray(start.get(i), tight);
      for (Ray other : rays) {
        ray.link(other);
      }
      rays.add(ray);
    }
  }

  /** Returns the extreme rays of all rows, given those of the first ones, which are a basis. */
  static List<Ray> extremeRays(List<Direction> start, List<Direction> rows, Run run) {
    RayGraph graph = new RayGraph(start, rows, run);
    List<Ray> first = List.copyOf(graph.rays);
    for (int row = start.size(); row < rows.size(); row++) {
      graph.assign(row, first);
    }
    for (int row = start.size(); row < rows.size(); row++) {
      Ray violator = graph.violator[row];
      if (violator != null) {
        graph.cut(row, violator);
      }
    }
    return List.copyOf(graph.rays);
  }

  private void assign(int row, List<Ray> candidates) {
    run.checkAlive();
    violator[row] = null;
    for (Ray ray : candidates) {
      if (rows.get(row).side(ray.direction) < 0) {
        violator[row] = ray;
        ray.conflicts.add(row);
        return;
      }
    }
  }

  private void cut(int row, Ray start) {
    List<Ray> removed = new ArrayList<>();
    List<Ray> facet = new ArrayList<>();
    classify(start, row, removed, facet);
    for (int next = 0; next < removed.size(); next++) {
      run.checkAlive();
      Ray outside = removed.get(next);
      rays.remove(outside);
      for (Ray neighbour : outside.neighbours) {
        if (classify(neighbour, row, removed, facet) > 0) {
          facet.add(crossing(row, outside, neighbour));
        }
      }
    }
    for (Ray ray : facet) {
      ray.addTight(row);
      ray.neighbours.removeIf(other -> other.seenBy == row && other.side <= 0);
    }
    new FacetEdges(facet, rank, scratch).link(run);
    // A later row that a removed ray violated is now redundant, or violated on the new facet.
    violator[row] = null;
    for (Ray ray : removed) {
      for (int later : ray.conflicts) {
        if (later != row) {
          assign(later, facet);
        }
      }
    }
  }

  private int classify(Ray ray, int row, List<Ray> negative, List<Ray> zero) {
    if (ray.seenBy != row) {
      ray.seenBy = row;
      ray.side = rows.get(row).side(ray.direction);
      if (ray.side <= 0) {
        (ray.side < 0 ? negative : zero).add(ray);
      }
    }
    return ray.side;
  }

  /** Puts a new ray where the edge crosses the hyperplane. */
  private Ray crossing(int row, Ray outside, Ray inside) {
    Ray ray =
        new Ray(
            rows.get(row).meet(outside.direction, inside.direction),
            Ray.common(outside.tight, inside.tight));
    inside.neighbours.set(inside.neighbours.indexOf(outside), ray);
    ray.neighbours.add(inside);
    rays.add(ray);
    if (rays.size() > MAX_RAYS) {
      throw new LimitException("a convex hull needs more than " + MAX_RAYS + " facets or vertices");
    }
    return ray;
  }
}
