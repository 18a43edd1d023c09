floortrace_library(analysis
  SOURCES camera_routes.cpp crowding.cpp density.cpp excerpt.cpp field.cpp fixtures.cpp intervals.cpp journeys.cpp
          measures.cpp passages.cpp shape.cpp speed.cpp
  PUBLIC floortrace::scene
  PRIVATE floortrace::trajectory PkgConfig::GEOS)
