floortrace_library(store
  SOURCES cache.cpp claim.cpp packing.cpp project.cpp rescue.cpp result_tables.cpp scene_tables.cpp schema.cpp
  PUBLIC floortrace::networks floortrace::scene
  PRIVATE cereal::cereal PkgConfig::XXHASH SQLiteCpp)
