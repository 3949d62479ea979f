package org.latticount.internal.io.normaliz;

/** The words of a Normaliz file that are no matrix, in lower case. */
public final class Keywords {
  /** Input that defines an object which is no polyhedron in a sublattice of the integer vectors. */
  private static final String UNSUPPORTED =
      """
      monoid lattice_ideal toric_ideal normal_toric_ideal gb_weight rational_lattice rational_offset
      open_facets projection_coordinates scale number_field polynomial_equations
      polynomial_inequalities add_cone add_subspace add_vertices add_inequalities add_equations
      add_inhom_inequalities add_inhom_equations fusion_type fusion_type_for_partition
      fusion_duality candidate_subring fusion_image_type fusion_image_duality fusion_image_ring
      fusion_ring_map spins
      """;

  /** Settings that take one number and leave the set as it is. */
  private static final String PARAMETERS =
      """
      expansion_degree nr_coeff_quasipol face_codim_bound autom_codim_bound_vectors
      autom_codim_bound_mult block_size_hollow_tri decimal_digits gb_degree_bound gb_min_degree
      modular_grading chosen_fusion_ring parallel_threads
      """;

  /** Goals under which Normaliz takes the degree as it is given, with no denominator. */
  private static final String UNDIVIDED_DEGREE =
      """
      nogradingdenom latticepoints numberlatticepoints ehrhartseries ehrhartquasipolynomial volume
      euclideanvolume integral euclideanintegral singlelatticepoint
      """;

  /** What to compute, how, and what to print. */
  private static final String GOALS =
      """
      affinedim allgeneratorstriangulation ambientautomorphisms approximate automorphisms
      axesscaling basicstanleydec basictriangulation bigint binomialspacked bottomdecomposition
      classgroup codimsingularlocus combinatorialautomorphisms conedecomposition coneformonoid
      congorderpatches congruences convert_equations coveringface defaultmode deg1elements deglex
      dehomogenization descent distributedcomp dualfacelattice dualfacelatticeorbits dualfvector
      dualfvectororbits dualincidence dualmode dynamic embeddingdim equations
      euclideanautomorphisms excludedfaces exploitautomsvectors exploitisosmult externalindex
      extremerays extremeraysfloat facelattice facelatticeorbits fixedprecision fullconedynamic
      fvector fvectororbits generatorofinterior generators grading gradingdenom gradingispositive
      groebnerbasis hilbertbasis hilbertquasipolynomial hilbertseries hsop incidence
      inclusionexclusiondata inputautomorphisms integerhull internalindex isdeg1extremerays
      isdeg1hilbertbasis isemptysemiopen isgorenstein isinhomogeneous isintegrallyclosed
      islatticeidealtoric ispointed isreesprimary isserrer1 istriangulationnested
      istriangulationpartial keeporder latticepointtriangulation lex linearorderpatches
      list_polynomials longlong markovbasis maxdegrepresentations maximalsubspace
      minimizepolyequations modulegenerators modulegeneratorsoveroriginalmonoid modulerank
      multiplicity nakeddual no_coord_transf nobottomdec nocoarseprojection nodescent noemptyoutput
      noextraysoutput noheuristicminimization nohilbertbasisoutput nolll nomatricesoutput
      nonestedtri nopatching noperiodbound noprojection noquasipolynomial norelax nosigneddec
      nosubdivision nosupphypsoutput nosymmetrization noweights onlycyclotomichilbser
      originalmonoidgenerators outputoninterrupt patching placingtriangulation primalmode
      projection projectionfloat pullingtriangulation rank rationalautomorphisms recessionrank
      reesprimarymultiplicity renfvolume representations revlex shortint signeddec
      singularlocus stanleydec static strictisotypecheck sublattice
      supphypsfloat supporthyperplanes symmetrize testarithoverflowdescent
      testarithoverflowdualmode testarithoverflowfullcone testarithoverflowprojandlift
      testlargepyramids testlibnormaliz testlinearalgebragmp testsimplexparallel testsmallpyramids
      triangulation triangulationdetsum triangulationsize unimodulartriangulation unitgroupindex
      useweightspatching verbose verticesfloat verticesofpolyhedron virtualmultiplicity
      weightedehrhartquasipolynomial weightedehrhartseries witnessnotintegrallyclosed
      write_lp_file writeprecomp
      """;

  private Keywords() {}

  /** Returns whether the word can be the type that follows a matrix in the old syntax. */
  public static boolean isType(String keyword) {
    return Item.named(keyword) != null || isUnsupported(keyword);
  }

  static boolean isUnsupported(String keyword) {
    return has(UNSUPPORTED, keyword);
  }

  static boolean isParameter(String keyword) {
    return has(PARAMETERS, keyword);
  }

  static boolean keepsDegree(String keyword) {
    return has(UNDIVIDED_DEGREE, keyword);
  }

  static boolean isGoal(String keyword) {
    return has(GOALS, keyword) || keepsDegree(keyword);
  }

  private static boolean has(String words, String keyword) {
    return (" " + words.replace('\n', ' ')).contains(" " + keyword + " ");
  }
}
