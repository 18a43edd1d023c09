floortrace_library(base
  SOURCES assignment.cpp digest.cpp encoding.cpp error.cpp files.cpp open_file.cpp statistics.cpp text.cpp words.cpp worker_pool.cpp
  PUBLIC fmt::fmt Threads::Threads
  PRIVATE PkgConfig::AVUTIL PkgConfig::UCHARDET)
