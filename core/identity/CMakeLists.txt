floortrace_library(identity
  SOURCES agreement.cpp box_index.cpp cluster.cpp constraints.cpp continuity.cpp coverage.cpp cutting.cpp exclusion.cpp fix.cpp
          gallery.cpp grouping.cpp judge.cpp learning.cpp margins.cpp neighbours.cpp partition.cpp portals.cpp problem.cpp record.cpp
          regrouping.cpp routes.cpp search.cpp segment.cpp solver.cpp steps.cpp transits.cpp walk_filter.cpp
  PUBLIC floortrace::repair
  PRIVATE Eigen3::Eigen OpenCV::core OpenCV::flann OpenCV::imgproc)
