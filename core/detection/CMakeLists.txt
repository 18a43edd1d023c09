floortrace_library(detection
  SOURCES backdrop.cpp bicycles.cpp calibrated_view.cpp camera_motion.cpp crops.cpp describe.cpp detector.cpp embedder.cpp engine.cpp environment.cpp fetch.cpp fisheye.cpp
          keys.cpp knocks.cpp layouts.cpp manifest.cpp model_spec.cpp models.cpp movement.cpp neighbours.cpp
          observe.cpp openvino_engine.cpp openvino_graph.cpp options.cpp own_model.cpp packing.cpp
          pose_estimator.cpp read_ahead.cpp scan.cpp search_plan.cpp shards.cpp shift_search.cpp
          survey.cpp taught.cpp unrest.cpp upright_views.cpp view_atlas.cpp workload.cpp
  PUBLIC floortrace::video floortrace::networks floortrace::store nlohmann_json::nlohmann_json
  PRIVATE floortrace::formats floortrace::projection floortrace::tracking openvino::runtime OpenVINO::tbb
          PkgConfig::XXHASH OpenCV::imgproc OpenCV::video OpenCV::calib3d OpenCV::features2d)
