floortrace_library(store
  SOURCES cache.cpp packing.cpp project.cpp result_tables.cpp scene_tables.cpp schema.cpp
  PUBLIC floortrace::networks floortrace::scene
  PRIVATE cereal::cereal SQLiteCpp)
