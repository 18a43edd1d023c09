floortrace_library(scene
  SOURCES clock.cpp detection.cpp geometry.cpp look.cpp result.cpp scene.cpp tracklet.cpp
  PUBLIC floortrace::base)
