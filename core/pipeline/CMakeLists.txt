floortrace_library(pipeline
  SOURCES associate.cpp calibrate.cpp demo.cpp intake.cpp joining.cpp keys.cpp networks.cpp option_table.cpp
          options.cpp people.cpp recipe.cpp moved_footage.cpp review.cpp run.cpp sightings.cpp stages.cpp summary.cpp
          compact.cpp live_cache.cpp lookless.cpp copies.cpp deserted_view.cpp track_folder.cpp
  PUBLIC floortrace::alignment floortrace::formats floortrace::methods floortrace::detection floortrace::review
         floortrace::teaching
  PRIVATE nlohmann_json::nlohmann_json OpenCV::imgproc)
target_compile_definitions(floortrace_pipeline PRIVATE FLOORTRACE_VERSION="${PROJECT_VERSION}")
