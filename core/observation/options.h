#pragma once

#include "core/perception/options.h"
#include "core/scene/clock.h"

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

  TimeSpan span;

  // What some methods need beyond a few crops of each person.
  bool searches_everything = false;  // Search the whole of every frame in which anything moves.
  bool embeds_densely = false;
  bool needs_poses = false;
  bool needs_epipolar_geometry = false;
};

// The options with the values that `quality` decides filled in.
DetectOptions detect_options_of(const ObserveOptions& options);
EmbedOptions embed_options_of(const ObserveOptions& options);

}  // namespace floortrace
