floortrace_library(scene
  SOURCES clock.cpp detection.cpp embedding.cpp geometry.cpp look.cpp numbering.cpp result.cpp scene.cpp tracklet.cpp
  PUBLIC floortrace::base)
