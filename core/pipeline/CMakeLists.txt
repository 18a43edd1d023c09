floortrace_library(pipeline
  SOURCES associate.cpp calibrate.cpp demo.cpp environment.cpp keys.cpp observe.cpp option_table.cpp options.cpp
          people.cpp relink.cpp run.cpp stages.cpp summary.cpp
  PUBLIC floortrace::formats floortrace::linking floortrace::projection floortrace::store
  PRIVATE floortrace::perception nlohmann_json::nlohmann_json)
