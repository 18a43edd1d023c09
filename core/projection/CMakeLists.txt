floortrace_library(projection
  SOURCES body.cpp camera_model.cpp diagnosis.cpp feet.cpp floor_fit.cpp floor_warnings.cpp footprint.cpp ground.cpp
    joint_fit.cpp least_squares.cpp lens.cpp pair_checks.cpp plane_solver.cpp projection.cpp rectangle.cpp relief.cpp samples.cpp stature.cpp swaps.cpp ties.cpp
    upright.cpp viewpoint.cpp
  PUBLIC floortrace::networks floortrace::scene
  PRIVATE Ceres::ceres Eigen3::Eigen OpenCV::core OpenCV::imgproc OpenCV::calib3d)
