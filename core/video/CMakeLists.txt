floortrace_library(video
  SOURCES background.cpp decoder.cpp frame_reader.cpp image_folder.cpp index.cpp video_writer.cpp
  PUBLIC floortrace::scene OpenCV::core
  PRIVATE PkgConfig::FFMPEG OpenCV::imgproc OpenCV::imgcodecs)
