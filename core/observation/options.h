#pragma once

#include "core/perception/options.h"

namespace floortrace {

// How much time detection may take.
enum class Quality { fast, balanced, best };

// What is to be taken from the footage.
struct ObserveOptions {
  Quality quality = Quality::balanced;
  DetectOptions detect;
  EmbedOptions embed;
  // Follow the background in every camera with footage, not only those marked as moving.
  bool all_cameras_move = false;

  // What some methods need beyond a few crops of each person.
  bool embeds_densely = false;
  bool needs_poses = false;
  bool needs_epipolar_geometry = false;
};

// With what `quality` decides filled in.
DetectOptions detect_options_of(const ObserveOptions& options);
EmbedOptions embed_options_of(const ObserveOptions& options);

}  // namespace floortrace
