floortrace_library(store
  SOURCES cache.cpp claim.cpp given_tables.cpp packing.cpp project.cpp recording_tables.cpp rescue.cpp result_tables.cpp scene_tables.cpp schema.cpp
    embedding_spool.cpp
  PUBLIC floortrace::networks floortrace::scene
  PRIVATE cereal::cereal PkgConfig::XXHASH SQLiteCpp)
