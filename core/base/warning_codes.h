#pragma once

#include "core/base/warning.h"

namespace floortrace {

// Projects store these numbers, with the arguments that the sentences in warning.cpp take. A
// sentence may be reworded, but other arguments need another code.
enum class WarningCode : int {
  // Its one argument is the whole sentence.
  as_worded = 0,

  // Footage.
  passed_over = 100,
  unreadable_folder = 101,
  in_other_cameras_folder = 102,
  truncated = 103,
  shorter_than_stated = 104,
  frames_lost = 105,
  unstamped_frames_lost = 106,
  concealed_damage = 107,
  size_changes = 108,
  size_changes_between_parts = 109,
  other_video_stream = 110,
  repeated_frames = 111,
  like_named_cameras = 112,

  // Time.
  no_frame_rate = 200,
  odd_pace = 201,
  clock_jumps = 202,
  wrong_stamps = 203,
  missing_chapter = 204,
  misplaced_part = 205,
  stated_starts_differ = 206,
  clock_is_out = 207,

  // The floor.
  no_pairs = 300,
  moves = 301,
  approximate_floor = 302,
  swapped_pairs = 303,
  wrong_pair = 304,
  pair_above_horizon = 305,
  pairs_disagree = 306,
  pairs_outside_picture = 307,
  pairs_of_smaller_picture = 308,
  pairs_of_unsquare_pixels = 309,
  walking_outside_pairs = 310,
  pairs_in_other_unit = 311,
  pairs_in_mercator = 312,
  pairs_at_other_scale = 313,
  positions_withheld = 314,
  on_other_map = 315,
  view_shifts = 316,
  view_lost = 317,
  pairs_in_corner = 350,

  // People.
  unknown_motion = 400,
  nobody_found = 401,
  own_model_finds_nobody = 402,
  detections_not_followed = 403,
  detections_doubled = 404,
  never_moves = 405,
  unheeded_corrections = 406,
  people_missed = 407,

  // Other tools' boxes, and scoring.
  boxes_after_end = 500,
  boxes_outside_picture = 501,
  boxes_miss_labels = 502,
  frames_shifted = 503,
  no_scored_labels = 504,
  no_boxes = 505,
  positions_miss_labels = 506,
};

}  // namespace floortrace
