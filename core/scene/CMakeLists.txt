floortrace_library(scene
  SOURCES clock.cpp detection.cpp embedding.cpp footage.cpp gauge.cpp geometry.cpp keys.cpp look.cpp numbering.cpp
    part_layout.cpp parting.cpp result.cpp scene.cpp teaching.cpp time_of_day.cpp tracklet.cpp turning.cpp
    view_shifts.cpp warnings.cpp
  PUBLIC floortrace::base)
# Adding up looks is a third of a run with long embeddings, and -O2 does it one value at a time.
target_compile_options(floortrace_scene PRIVATE $<$<CONFIG:Release>:-O3>)
