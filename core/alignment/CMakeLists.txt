floortrace_library(alignment
  SOURCES align.cpp clock_match.cpp clock_solver.cpp floor_proposal.cpp placement.cpp rough_placement.cpp
    spread_pairs.cpp walks.cpp
  PUBLIC floortrace::identity floortrace::projection
  PRIVATE Eigen3::Eigen)
