floortrace_library(base
  SOURCES assignment.cpp digest.cpp download.cpp encoding.cpp error.cpp file_lock.cpp files.cpp folders.cpp module.cpp
    open_file.cpp process.cpp receipts.cpp staging.cpp statistics.cpp system.cpp text.cpp unfinished_folder.cpp warning.cpp
    words.cpp worker_pool.cpp
  PUBLIC fmt::fmt Threads::Threads
  PRIVATE PkgConfig::CURL PkgConfig::NETTLE PkgConfig::UCHARDET ${CMAKE_DL_LIBS})
