floortrace_library(appearance
  SOURCES appearance_model.cpp fitting.cpp lights.cpp likeness.cpp look_space.cpp
  PUBLIC floortrace::scene
  PRIVATE Eigen3::Eigen)
