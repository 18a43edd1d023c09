floortrace_library(perception
  SOURCES camera_motion.cpp crop_picker.cpp detector.cpp embedder.cpp engine.cpp layouts.cpp
          manifest.cpp own_model.cpp
          pose_estimator.cpp scan.cpp shift_search.cpp
  PUBLIC floortrace::video nlohmann_json::nlohmann_json
  PRIVATE openvino::runtime OpenVINO::tbb
          OpenCV::imgproc OpenCV::video OpenCV::calib3d)
