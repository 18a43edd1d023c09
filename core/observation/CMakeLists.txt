floortrace_library(observation
  SOURCES describe.cpp environment.cpp keys.cpp knocks.cpp models.cpp observe.cpp options.cpp probe.cpp shards.cpp workload.cpp
  PUBLIC floortrace::perception floortrace::store
  PRIVATE floortrace::formats floortrace::projection)
