floortrace_library(pipeline
  SOURCES calibrate.cpp compact.cpp copies.cpp corpora.cpp demo.cpp deserted_view.cpp estimate.cpp intake.cpp keys.cpp live_cache.cpp
          lookless.cpp method.cpp moved_footage.cpp option_table.cpp options.cpp review.cpp run.cpp sightings.cpp split_screens.cpp
          stages.cpp summary.cpp track_folder.cpp train.cpp
  PUBLIC floortrace::alignment floortrace::formats floortrace::papers floortrace::teaching
  PRIVATE nlohmann_json::nlohmann_json OpenCV::imgproc)
target_compile_definitions(floortrace_pipeline PRIVATE FLOORTRACE_VERSION="${PROJECT_VERSION}")
