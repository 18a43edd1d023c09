floortrace_library(analysis
  SOURCES camera_routes.cpp density.cpp excerpt.cpp measures.cpp speed.cpp
  PUBLIC floortrace::scene)
