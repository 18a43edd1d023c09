floortrace_library(formats
  SOURCES box_writers.cpp cvat.cpp detections.cpp exports.cpp floor_writers.cpp imports.cpp inputs.cpp labels.cpp
    measure_tables.cpp mot.cpp npy.cpp plan.cpp points.cpp seqinfo.cpp table.cpp zip.cpp
  PUBLIC floortrace::analysis floortrace::evaluation floortrace::scene
  PRIVATE floortrace::projection floortrace::video nlohmann_json::nlohmann_json PkgConfig::ZIP pugixml::pugixml)
