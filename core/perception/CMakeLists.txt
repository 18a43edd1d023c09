floortrace_library(perception
  SOURCES camera_motion.cpp crop_picker.cpp detector.cpp embedder.cpp engine.cpp manifest.cpp
          pose_estimator.cpp scan.cpp
  PUBLIC floortrace::video
  PRIVATE nlohmann_json::nlohmann_json openvino::runtime OpenVINO::tbb
          OpenCV::imgproc OpenCV::video OpenCV::calib3d)
