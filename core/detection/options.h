#pragma once

#include <string>

#include "core/scene/clock.h"

namespace floortrace {

// How much time detection may take.
enum class Quality { fast, balanced, best };

// The parameters of the search for people.
struct DetectOptions {
  // Detect even where detections are given.
  bool always = false;
  // Where the processor has 16-bit numbers. The boxes then differ a little between processors.
  bool half_precision = true;
  // The long side that the whole picture has in the detector's input; 0 scales each part of it by
  // how tall people are there.
  int size_px = 0;
  // How tall people should be in that input; 0 leaves it to the quality.
  double person_px = 0;
  // Low, since most people in a crowd score little more.
  double min_score = 0.05;
  // Of two boxes that overlap more than this, the weaker is dropped.
  double max_overlap = 0.65;
  // The length of a shard: the footage that one machine can be given to detect in.
  double shard_s = 300;
  // The user's own model or descriptor; empty for the manifest's.
  std::string model;

  // The fields from here on are not the user's to set.

  // The least rate of the frames that are searched; 0 for all.
  double rate_hz = 0;
  // Whether only the parts that move are searched, between sweeps of the whole picture.
  bool uses_windows = true;
  double sweep_interval_s = 2;

  // The survey looks at a keyframe for each such spell of the recording, within these limits.
  double survey_spell_s = 8;
  int least_survey_frames = 4;
  int most_survey_frames = 24;
  // The long side at which a picture is searched while nothing is known of its people.
  int blind_side_px = 640;
  // From this many people in view, they are searched larger, up to this factor.
  double crowd_size = 12;
  double most_crowd_zoom = 2;
  // So are those in a picture that is smaller than that side, since they are blurred and cheap.
  double most_small_picture_zoom = 1.5;

  // Enlarging adds no detail, but the detector does better for some of it: up to this factor, and
  // up to this long side.
  double most_enlarged = 2.5;
  int most_enlarged_side_px = 1440;
  // One window serves people whose heights differ by up to this factor.
  double height_range = 2;
  // A window's room around what moves, and the least width of a person, in heights.
  double margin = 0.15;
  double least_width = 0.4;
  // Close up, the detector takes bollards and shoes for tiny people. Children are taller than this
  // share of the usual height.
  double least_height_share = 0.33;
};

struct EmbedOptions {
  bool enabled = true;
  // How often somebody in plain view is embedded.
  double interval_s = 0.9;
  // How often every box is embedded, for the methods that want them all.
  double dense_hz = 7.5;
  double min_score = 0;
  std::string model;
};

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
