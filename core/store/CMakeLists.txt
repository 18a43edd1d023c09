floortrace_library(store
  SOURCES cache.cpp checksums.cpp claim.cpp connection.cpp embedding_spool.cpp given_tables.cpp packing.cpp project.cpp recording_tables.cpp
    result_tables.cpp scene_reading.cpp scene_writing.cpp schema.cpp
    check.cpp given_embeddings.cpp pruning.cpp readable_rows.cpp rescue.cpp salvage.cpp suspects.cpp version_9.cpp
    version_9_answers.cpp
  PUBLIC floortrace::networks floortrace::scene
  PRIVATE floortrace::projection floortrace::review cereal::cereal PkgConfig::XXHASH SQLiteCpp)
