/** Exact counting of the integer points of polyhedra. Packages named internal may change. */
module org.latticount {
  requires com.fasterxml.jackson.databind;
  requires static transitive org.jspecify;

  exports org.latticount;
  exports org.latticount.error;
  exports org.latticount.number;
}
