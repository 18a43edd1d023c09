floortrace_library(analysis
  SOURCES audit.cpp camera_routes.cpp count_questions.cpp crossings.cpp crowding.cpp density.cpp excerpt.cpp field.cpp
          fixtures.cpp gauge_ground.cpp intervals.cpp journeys.cpp kinds.cpp measures.cpp passages.cpp recorded_time.cpp
          shape.cpp speed.cpp stays.cpp watch.cpp
  PUBLIC floortrace::projection floortrace::review
  PRIVATE PkgConfig::GEOS)
