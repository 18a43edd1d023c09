#pragma once

#include <filesystem>
#include <vector>

#include "core/base/monitor.h"
#include "core/scene/detection.h"

// Every function here throws FileError.
namespace floortrace {

// A det.txt, with the embeddings of the det.npy beside it if there is one; those are read
// from that file whenever they are needed. By frame.
std::vector<Detection> read_detections(const std::filesystem::path& file, int frame_count,
                                       const Monitor& monitor = {});

// Thresholds take scores for probabilities. Some detectors give margins or percentages, and -1 is
// none: such scores are replaced by their rank.
void normalise_scores(std::vector<Detection>& detections, const std::filesystem::path& file,
                      const Monitor& monitor);

// A gmc.txt. Frames that it leaves out did not move.
CameraMotion read_camera_motion(const std::filesystem::path& file, int frame_count);

}  // namespace floortrace
