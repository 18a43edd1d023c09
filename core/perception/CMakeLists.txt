floortrace_library(perception
  SOURCES camera_motion.cpp crop_picker.cpp detector.cpp embedder.cpp empty_view.cpp engine.cpp fetch.cpp
          input_size.cpp layouts.cpp manifest.cpp midway.cpp model_spec.cpp openvino_engine.cpp own_model.cpp packing.cpp
          pose_estimator.cpp read_ahead.cpp scan.cpp people_search.cpp shift_search.cpp window_planner.cpp
  PUBLIC floortrace::video floortrace::networks nlohmann_json::nlohmann_json
  PRIVATE openvino::runtime OpenVINO::tbb PkgConfig::XXHASH
          OpenCV::imgproc OpenCV::video OpenCV::calib3d)
