floortrace_library(formats
  SOURCES detections.cpp exports.cpp inputs.cpp labels.cpp npy.cpp plan.cpp points.cpp seqinfo.cpp table.cpp
  PUBLIC floortrace::evaluation floortrace::scene
  PRIVATE floortrace::projection floortrace::video)
