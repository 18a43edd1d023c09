floortrace_library(pipeline
  SOURCES associate.cpp calibrate.cpp corpora.cpp demo.cpp describe.cpp environment.cpp intake.cpp joining.cpp
          keys.cpp learn.cpp models.cpp networks.cpp observe.cpp option_table.cpp options.cpp people.cpp
          quality.cpp recipe.cpp relink.cpp review.cpp run.cpp shards.cpp stages.cpp summary.cpp
  PUBLIC floortrace::formats floortrace::learning floortrace::perception floortrace::review floortrace::store
  PRIVATE nlohmann_json::nlohmann_json)
