floortrace_library(projection
  SOURCES diagnosis.cpp feet.cpp floor_fit.cpp footprint.cpp lens.cpp pair_checks.cpp plane_solver.cpp projection.cpp samples.cpp
  PUBLIC floortrace::networks floortrace::scene
  PRIVATE Eigen3::Eigen OpenCV::core OpenCV::imgproc OpenCV::calib3d)
