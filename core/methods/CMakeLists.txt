floortrace_library(methods
  SOURCES agglomerate.cpp fused_feature.cpp gates.cpp graph_clustering.cpp learned_cleaving.cpp look_cues.cpp
          motion_cues.cpp network_inputs.cpp siamese.cpp tracklet_graph.cpp
  PUBLIC floortrace::linking floortrace::projection
  PRIVATE Eigen3::Eigen)
