floortrace_library(identity
  SOURCES agreement.cpp alternatives.cpp box_index.cpp cluster.cpp constraints.cpp continuity.cpp coverage.cpp decisions.cpp
          exclusion.cpp fix.cpp gallery.cpp gaps.cpp mending.cpp grouping.cpp judge.cpp learning.cpp lights.cpp likeness.cpp look_history.cpp
          look_space.cpp margins.cpp moves.cpp partition.cpp picture_joins.cpp portals.cpp problem.cpp record.cpp routes.cpp search.cpp segment.cpp solver.cpp steps.cpp
          transits.cpp walk_filter.cpp
  PUBLIC floortrace::repair
  PRIVATE Eigen3::Eigen OpenCV::core OpenCV::flann OpenCV::imgproc)
